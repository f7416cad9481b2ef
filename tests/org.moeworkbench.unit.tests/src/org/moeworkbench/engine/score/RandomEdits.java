package org.moeworkbench.engine.score;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Correction;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.Sensor;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.User;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.tests.Moe;

/** A small model with every kind of evidence but a program's, and seeded edits of every kind. */
final class RandomEdits {

  private static final String MODEL =
      """
      <variable id='reach' unit='m'/><variable id='depth' unit='m'/><variable id='span' unit='m'/>
      <variable id='slack' unit='m'/><variable id='gap' unit='m'/><variable id='band' unit='m'/>
      <variable id='half' unit='m' formula='span * gain / 2'/>
      <variable id='sum' unit='m' formula='half + slack'/>
      <variable id='turn' kind='angle' unit='deg'/><variable id='sort' kind='class'/>
      <variable id='offset' kind='vector' unit='m'/>
      <variable id='place' unit='m' measure='position'/><variable id='pace' measure='speed'/>
      <variable id='seen' measure='detectionProbability'/>
      <user id='ann'/><user id='bob'/><user id='cy'/>
      <group id='some' order='1'><member user='ann'/><member user='bob' weight='2'/><member user='cy'/></group>
      <group id='every' order='all'><member user='ann'/><member user='bob'/></group>
      <goal id='top'>
        <goal id='fit' rule='joint'>
          <requirement id='r1' variable='reach'><accept user='ann' function='cauchy(3)'/><accept user='bob' function='ramp(best=1, worst=9)'/></requirement>
          <requirement id='r2' variable='depth' weight='2'><accept user='ann' function='gaussian(4 m)'/></requirement>
          <requirement id='r3' variable='gap'><accept user='ann' function='cauchy(2 m)'/><accept user='cy' function='cauchy(5)'/></requirement>
        </goal>
        <goal id='rest'>
          <requirement id='r0' variable='band'><accept user='ann' function='window(0, 9)'/></requirement>
          <requirement id='r4' variable='sum'><accept user='bob' function='cauchy(6 m)'/></requirement>
          <requirement id='r5' variable='span' threshold='0.4'><accept user='ann' function='cauchy(6)'/><accept user='bob' function='gaussian(5)'/><accept user='cy' function='window(-4, 4)'/></requirement>
          <requirement id='r6' variable='turn'><accept user='ann' function='cauchy(60)'/><accept user='bob' function='gaussian(90)'/></requirement>
          <requirement id='r7' variable='sort'><accept user='ann' function='classes(E: 1)'/><accept user='bob' function='classes(E: 1, F: 0.5)'/></requirement>
          <requirement id='r8' variable='offset'><accept user='cy' function='window([-3], [3], axes=[x])'/></requirement>
        </goal>
        <goal id='tracking'>
          <requirement id='r9' variable='place'><accept user='ann' function='cauchy(90 m)'/><accept user='bob' function='gaussian(300)'/></requirement>
          <requirement id='r10' variable='pace'><accept user='ann' function='cauchy(2)'/><accept user='cy' function='gaussian(3)'/></requirement>
          <requirement id='r11' variable='seen'><accept user='bob' function='ramp(best=1, worst=0)'/></requirement>
        </goal>
      </goal>
      <system id='a' plantNoise='0.02'><parameter name='gain' value='2'/>FACTS</system>
      <system id='b' plantNoise='0.05'><parameter name='gain' value='3'/>FACTS</system>
      <stated id='sheet'>
        <referenceError variable='pace' law='normal(0, 0.5)'/>
        <figure system='a' variable='place' value='normal([0, 0], 50)'/><figure system='b' variable='place' value='[30, 40]'/>
        <figure system='a' variable='pace' value='normal(0, 1)' observer='one'/><figure system='a' variable='pace' value='normal(1, 2)' observer='two'/>
        <figure system='b' variable='pace' value='uniform(-1, 2)'/>
        <figure system='a' variable='seen' value='0.8'/><figure system='b' variable='seen' value='interval(0.5, 0.9)'/>
      </stated>
      <recorded id='trial' truth='truth.csv'>
        <referenceError variable='pace' law='normal(0, 0.3)'/>
        <estimate system='a' file='a.csv'/><estimate system='b' file='b.csv'/>
      </recorded>
      <simulated id='bed' runs='3' frames='8' period='30 s'>
        <target id='boat' x='-1 km' y='4 km' speed='10 kn' heading='90'><leg duration='4 min'/></target>
        <sensor id='left' x='-3 km' bearingSd='1'/><sensor id='right' x='3 km' bearingSd='1'/>
      </simulated>
      """
          .replace(
              "FACTS",
              """
              <fact value='normal([2 m, 1 m], cov=[[2, 1], [1, 2]], axes=[reach, depth])'/>
              <fact variable='span' value='samples(1, 2, 5)'/><fact variable='slack' value='samples(1 m, 2 m)'/>
              <fact variable='band' value='uniform(2, 12)'/>
              <fact variable='gap' value='normal(1, 1)'/><fact variable='turn' value='uniform(100, 300)'/>
              <fact variable='sort' value='classes(E: 0.7, F: 0.3)'/>
              <fact variable='offset' value='normal([1, 1], cov=[[2, 0], [0, 2]], axes=[x, y])'/>
              """);

  private final Random random;
  private final Path folder;
  private final Map<String, Consumer<Assessment>> kinds = new TreeMap<>();
  private int counter;

  RandomEdits(long seed, Path folder) {
    random = new Random(seed);
    this.folder = folder;
    addEditsOfValues();
    addEditsOfStructure();
  }

  /** Writes the model's files, and loads it. */
  Assessment start() {
    List.of("truth.csv", "a.csv", "b.csv").forEach(this::record);
    Path file = Moe.model(folder, MODEL);
    return ModelFiles.load(
        Moe.write(folder, "model.moe", Moe.read(file).replace("Version=\"1\"", "Version=\"2\"")));
  }

  List<String> kinds() {
    return List.copyOf(kinds.keySet());
  }

  /** Makes an edit, which may leave the model with errors, and returns its kind. */
  String edit(Assessment model) {
    String kind = any(kinds());
    kinds.get(kind).accept(model);
    return kind;
  }

  private void addEditsOfValues() {
    add("weight", Node.class, node -> node.setWeight(any(0.0, 0.5, 1.0, 3.0)));
    add("member's weight", Member.class, member -> member.setWeight(number()));
    add("scenario's weight", Scenario.class, each -> each.setWeight(any(0.0, 1.0, 2.0)));
    add("order", UserGroup.class, group -> group.setOrder(any("1", "2", "all")));
    add("rule", Goal.class, goal -> goal.setRule(any(Rule.VALUES)));
    add("step", Goal.class, goal -> goal.setPer(any(Level.VALUES)));
    add("threshold", Node.class, node -> node.setThreshold(random.nextDouble()));
    kinds.put(
        "coverage",
        model ->
            withAny(
                ModelQueries.all(model, Requirement.class).stream()
                    .filter(
                        each ->
                            each.getAcceptances().stream()
                                .allMatch(own -> own.getFunction().startsWith("window")))
                    .toList(),
                each -> each.setCoverage(!each.isCoverage())));
    add("function", Acceptance.class, each -> each.setFunction(function(each)));
    add("figure", Statement.class, each -> each.setValue(figure(each)));
    add("unit", Variable.class, each -> each.setUnit(any("m", "ft", "yd", "rad", "kn", "%")));
    add("kind", Variable.class, each -> each.setKind(any(VariableKind.SCALAR, VariableKind.ANGLE)));
    add("parameter", SystemParameter.class, each -> each.setValue(number() + any("", " %")));
    add("law", ReferenceError.class, each -> each.setLaw("normal(0, 0." + number() + ")"));
    add("correction", ReferenceError.class, each -> each.setCorrection(any(Correction.VALUES)));
    add("misses", SampledScenario.class, each -> each.setMissing(any(Missing.VALUES)));
    add("seed", SampledScenario.class, each -> each.setSeed(number()));
    add("sensor", Sensor.class, each -> each.setBearingSd("0." + number()));
    add("tracker", Candidate.class, each -> each.setPlantNoise("0.0" + number()));
    add("name", Element.class, each -> each.setName("Name " + ++counter));
    kinds.put("file", model -> record(any("truth.csv", "a.csv", "b.csv")));
    kinds.put(
        "formula",
        model ->
            withAny(
                model.getVariables().stream().filter(each -> each.getFormula() != null).toList(),
                each -> each.setFormula(any("span * gain / ", "slack * gain * ") + number())));
  }

  private void addEditsOfStructure() {
    add("variable", Requirement.class, each -> each.setVariable(any(root(each).getVariables())));
    add("user", Acceptance.class, each -> each.setUser(any(root(each).getUsers())));
    add(
        "reference",
        ReferenceError.class,
        each -> each.setVariable(any(root(each).getVariables())));
    add("deletion", EObject.class, this::delete);
    add("place", EObject.class, this::moveAmongSiblings);
    add(
        "goal",
        Requirement.class,
        each -> {
          Goal goal = any(ModelQueries.all(root(each), Goal.class));
          if (goal != each.eContainer()) {
            goal.getChildren().add(each);
          }
        });
    add(
        "ids",
        Element.class,
        each -> {
          Element other = any(ModelQueries.all(root(each), each.getClass()));
          String id = other.getId();
          other.setId(each.getId());
          each.setId(id);
        });
    List.of(Requirement.class, Candidate.class, Scenario.class, User.class, UserGroup.class)
        .forEach(type -> add("another " + type.getSimpleName(), type, this::duplicate));
    add(
        "another function",
        Requirement.class,
        each -> {
          Acceptance added = MoeFactory.eINSTANCE.createAcceptance();
          added.setUser(any(root(each).getUsers()));
          each.getAcceptances().add(added);
          added.setFunction(function(added));
        });
  }

  private <T> void add(String kind, Class<T> type, Consumer<T> edit) {
    kinds.put(kind, model -> withAny(ModelQueries.all(model, type), edit));
  }

  private <T> void withAny(List<T> objects, Consumer<T> edit) {
    if (!objects.isEmpty()) {
      edit.accept(any(objects));
    }
  }

  private static Assessment root(EObject object) {
    return (Assessment) EcoreUtil.getRootContainer(object);
  }

  private void delete(EObject object) {
    if (object.eContainer() != null && object.eContainmentFeature().isMany()) {
      EcoreUtil.delete(object, true);
    }
  }

  private void moveAmongSiblings(EObject object) {
    if (object.eContainer() != null
        && object.eContainer().eGet(object.eContainmentFeature()) instanceof EList<?> siblings) {
      ECollections.move(siblings, random.nextInt(siblings.size()), siblings.indexOf(object));
    }
  }

  @SuppressWarnings("unchecked")
  private void duplicate(Element element) {
    Element copy = EcoreUtil.copy(element);
    ModelQueries.all(copy, Element.class).forEach(each -> each.setId("copy" + ++counter));
    ((List<EObject>) element.eContainer().eGet(element.eContainmentFeature())).add(0, copy);
  }

  private String function(Acceptance acceptance) {
    Variable variable = ((Requirement) acceptance.eContainer()).getVariable();
    return variable != null && Variables.kind(variable) == VariableKind.CLASS
        ? any("classes(E: 1)", "classes(E: 0." + number() + ", F: 1)")
        : any("cauchy(#)", "gaussian(#0)", "ramp(best=0, worst=#)", "window(-#, 9)")
            .replace("#", "" + number());
  }

  private String figure(Statement statement) {
    Variable variable = statement.getVariable();
    // A formula of continuous inputs takes too long to be tried hundreds of times.
    if (statement.getValue().contains("samples")) {
      return any("samples(1, #)", "samples(#, 2, 3)", "unknown(samples(1, #))")
          .replace("#", "" + number());
    }
    String form =
        variable == null
            ? "normal([# m, 1 m], cov=[[2, 1], [1, 2]], axes=[reach, depth])"
            : Variables.kind(variable) == VariableKind.CLASS
                ? any("classes(E: 1)", "classes(E: 0.5, N: 0.5)", "belief(E: 0.7, [E, F]: 0.3)")
                : any(
                    "#",
                    "normal(0, #)",
                    "uniform(0, #)",
                    "interval(-1, #)",
                    "unknown(normal(#, 1))");
    return form.replace("#", "" + number());
  }

  /** Each version has a later time, however quickly it follows. */
  private void record(String name) {
    StringBuilder rows = new StringBuilder("time,x,y,speed\n");
    for (int time = 0; time < 12; time++) {
      if (name.startsWith("truth") || time < 2 || random.nextInt(6) > 0) {
        rows.append(time + "," + (5 * time + number()) + "," + number() + ",5." + number() + "\n");
      }
    }
    try {
      Files.setLastModifiedTime(
          Moe.write(folder, name, rows.toString()), FileTime.fromMillis(++counter * 10_000L));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int number() {
    return 1 + random.nextInt(9);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
