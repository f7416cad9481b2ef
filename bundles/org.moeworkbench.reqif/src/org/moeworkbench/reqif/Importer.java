package org.moeworkbench.reqif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.FileOrigin;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Brings a file's hierarchy into a model. The file owns names, texts and places; the model owns
 * variables, functions, weights and thresholds. Nothing is deleted.
 */
public final class Importer {
  private final Assessment model;
  private final Set<String> ids;
  private final Map<String, Integer> stems = new HashMap<>();
  private final Map<String, Node> matches = new HashMap<>();
  private final Set<Node> inFile = new HashSet<>();
  private final List<ImportChanges.Change> changes = new ArrayList<>();
  private final List<String> warnings;
  private final RequirementRestorer quantifier;
  private int unchanged;

  private Importer(Assessment model, ReqifFile file) {
    this.model = model;
    ids = ModelQueries.ids(model);
    List<String> found = new ArrayList<>(file.warnings());
    warnings = found;
    quantifier =
        new RequirementRestorer(model, ids, warning -> found.add(file.path() + ": " + warning));
  }

  /** Adds what is new, and updates what has the same identifier. */
  public static ImportChanges merge(ReqifFile file, Assessment model) {
    Importer importer = new Importer(model, file);
    importer.match(file.tops().stream().flatMap(ReqifItem::all).toList());
    for (ReqifItem top : file.tops()) {
      importer.mergeTop(top, file.tops().size() == 1);
    }
    importer.reportMissing(file);
    return new ImportChanges(
        file,
        importer.changes,
        importer.unchanged,
        ModelQueries.all(model, Requirement.class).stream()
            .filter(requirement -> requirement.getVariable() == null)
            .count(),
        importer.warnings);
  }

  /** Gives a new model the user, system and scenario without which it cannot be evaluated. */
  public static void complete(Assessment model) {
    Set<String> ids = ModelQueries.ids(model);
    if (model.getUsers().isEmpty()) {
      model.getUsers().add(MoeFactory.eINSTANCE.createUser());
      model.getUsers().get(0).setId(ModelQueries.freshId("user", ids));
    }
    Candidate system = MoeFactory.eINSTANCE.createCandidate();
    system.setId(ModelQueries.freshId("system", ids));
    model.getSystems().add(system);
    Scenario scenario = MoeFactory.eINSTANCE.createStatedScenario();
    scenario.setId(ModelQueries.freshId("figures", ids));
    model.getScenarios().add(scenario);
  }

  /**
   * By identifier first; then by the id that the other tool shows, which a user may have typed as
   * the external id.
   */
  private void match(List<ReqifItem> items) {
    List<Node> nodes = ModelQueries.nodes(model);
    Map<String, Node> known = new HashMap<>();
    nodes.stream()
        .filter(node -> node.getExternalId() != null)
        .forEach(node -> known.putIfAbsent(node.getExternalId(), node));
    Map<String, Node> external = Map.copyOf(known);
    Vocabulary.identifiers(nodes)
        .forEach((node, identifier) -> known.putIfAbsent(identifier, node));
    items.forEach(item -> pair(item, known.get(item.identifier())));
    items.stream()
        .collect(Collectors.groupingBy(ReqifItem::foreignId))
        .forEach((id, same) -> pair(same.get(0), same.size() == 1 ? external.get(id) : null));
  }

  private void pair(ReqifItem item, @Nullable Node node) {
    if (node != null && !matches.containsKey(item.identifier()) && inFile.add(node)) {
      matches.put(item.identifier(), node);
    }
  }

  private void mergeTop(ReqifItem item, boolean alone) {
    Node known = matches.get(item.identifier());
    if (known != null) {
      update(item, known, null);
    } else if (model.getRoot() == null
        && alone
        && item.isGoal()
        && item.own().containsKey(Vocabulary.ID)) {
      add(item, node -> model.setRoot((Goal) node));
    } else {
      if (model.getRoot() == null) {
        model.setRoot(MoeFactory.eINSTANCE.createGoal());
        model.getRoot().setId(ModelQueries.freshId("overall", ids));
      }
      add(item, model.getRoot().getChildren()::add);
    }
  }

  private void mergeChildren(ReqifItem item, Goal goal) {
    for (ReqifItem child : item.children()) {
      Node known = matches.get(child.identifier());
      if (known == null) {
        add(child, goal.getChildren()::add);
      } else {
        update(child, known, goal);
      }
    }
    if (isReordered(item, goal)) {
      // The file's children take each other's places, and the user's own keep theirs.
      List<Node> wanted = childrenIn(item, goal);
      Set<Node> movable = new HashSet<>(wanted);
      Iterator<Node> next = wanted.iterator();
      ECollections.setEList(
          goal.getChildren(),
          goal.getChildren().stream()
              .map(node -> movable.contains(node) ? next.next() : node)
              .toList());
    }
  }

  private boolean isReordered(ReqifItem item, Goal goal) {
    List<Node> wanted = childrenIn(item, goal);
    return !wanted.equals(
        goal.getChildren().stream().filter(new HashSet<>(wanted)::contains).toList());
  }

  /** Returns those of an item's children that a goal holds, in the file's order. */
  private List<Node> childrenIn(ReqifItem item, Goal goal) {
    return item.children().stream()
        .map(child -> matches.get(child.identifier()))
        .filter(node -> node != null && node.eContainer() == goal)
        .toList();
  }

  private void add(ReqifItem item, Consumer<Node> place) {
    Node node =
        item.isGoal()
            ? MoeFactory.eINSTANCE.createGoal()
            : MoeFactory.eINSTANCE.createRequirement();
    quantifier.restore(item, node);
    String own = item.own().getOrDefault(Vocabulary.ID, "");
    node.setId(Validator.isId(own) && ids.add(own) ? own : freshId(item));
    if (!item.identifier().equals(Vocabulary.identifier("object", node.getId()))) {
      node.setExternalId(item.identifier());
    }
    node.setName(item.name().isEmpty() ? null : item.name());
    node.setText(item.text().isEmpty() ? null : item.text());
    place.accept(node);
    matches.put(item.identifier(), node);
    inFile.add(node);
    note(ImportChanges.Kind.ADDED, node, Names.cut(item.name(), 80));
    if (node instanceof Goal goal) {
      mergeChildren(item, goal);
    }
  }

  private String freshId(ReqifItem item) {
    String stem =
        item.foreignId().matches("\\d+")
            ? "req-" + item.foreignId()
            : Stream.of(item.foreignId(), Names.fold(item.name()), item.identifier())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
    // Counting here keeps thousands of equal names from each trying all the numbers before theirs.
    String bare = ModelQueries.freshId(stem, new HashSet<>());
    String id = bare;
    while (!ids.add(id)) {
      id = bare + "-" + (stems.merge(bare, 1, Integer::sum) + 1);
    }
    return id;
  }

  private void update(ReqifItem item, Node known, @Nullable Goal parent) {
    int before = changes.size();
    // Under a goal of the user's own it stays, since moving it back would undo their weighting.
    if (parent != null
        && known.eContainer() instanceof Goal home
        && home != parent
        && (inFile.contains(home) || home.getExternalId() != null)
        && !EcoreUtil.isAncestor(known, parent)) {
      note(ImportChanges.Kind.MOVED, known, "from " + home.getId() + " to " + parent.getId());
      parent.getChildren().add(known);
    }
    Node node =
        known instanceof Requirement requirement && !item.children().isEmpty()
            ? split(item, requirement)
            : known;
    reword(node, MoePackage.Literals.ELEMENT__NAME, item.name());
    reword(node, MoePackage.Literals.ELEMENT__TEXT, item.text());
    quantifier.compare(item, node);
    if (node instanceof Goal goal && isReordered(item, goal)) {
      note(ImportChanges.Kind.CHANGED, goal, "the order of its children");
    }
    unchanged += changes.size() == before ? 1 : 0;
    if (node instanceof Goal goal) {
      mergeChildren(item, goal);
    }
  }

  private void reword(Node node, EAttribute field, String text) {
    String old = FieldValues.text(node, field);
    if (!text.isEmpty() && !text.equals(old)) {
      node.eSet(field, text);
      // Two long texts that differ near their ends would otherwise be quoted alike.
      int from =
          old.lastIndexOf(' ', Arrays.mismatch(old.toCharArray(), text.toCharArray()) - 40) + 1;
      String lead = from > 0 ? "…" : "";
      note(
          ImportChanges.Kind.CHANGED,
          node,
          "its "
              + field.getName()
              + " was "
              + Names.quote(lead + old.substring(from))
              + " and is "
              + Names.quote(lead + text.substring(from))
              + (node instanceof Requirement requirement && !requirement.getAcceptances().isEmpty()
                  ? "; check that its user functions still fit"
                  : ""));
    }
  }

  /**
   * A requirement that has gained children becomes a goal. If it is quantified it lives on as that
   * goal's first child.
   */
  private Goal split(ReqifItem item, Requirement requirement) {
    Goal goal = MoeFactory.eINSTANCE.createGoal();
    boolean quantified =
        requirement.getVariable() != null
            || !requirement.getAcceptances().isEmpty()
            || !FileOrigin.of(requirement).attributes().isEmpty();
    MoePackage.Literals.NODE.getEAllAttributes().stream()
        .filter(requirement::eIsSet)
        .forEach(field -> goal.eSet(field, requirement.eGet(field)));
    EcoreUtil.replace(requirement, goal);
    if (quantified) {
      goal.setId(ModelQueries.freshId(requirement.getId() + "-goal", ids));
      goal.setExternalId(item.identifier());
      goal.setThreshold(null);
      requirement.setExternalId(null);
      requirement.eUnset(MoePackage.Literals.NODE__WEIGHT);
      goal.getChildren().add(requirement);
    } else {
      goal.eAdapters().add(FileOrigin.of(requirement));
    }
    matches.put(item.identifier(), goal);
    inFile.add(goal);
    note(
        ImportChanges.Kind.CHANGED,
        goal,
        "it has children now, so it is a goal"
            + (quantified
                ? "; its user functions are kept in " + requirement.getId() + " below it"
                : ""));
    return goal;
  }

  /**
   * Only what the file names, or what lies below its own goals, can be missed: the rest may be from
   * other files.
   */
  private void reportMissing(ReqifFile file) {
    Set<Node> below =
        file.tops().stream()
            .flatMap(top -> ModelQueries.all(matches.get(top.identifier()), Node.class).stream())
            .collect(Collectors.toSet());
    List<Node> nodes = ModelQueries.nodes(model);
    Map<Node, String> identifiers = Vocabulary.identifiers(nodes);
    for (Node node : nodes.stream().filter(each -> !inFile.contains(each)).toList()) {
      Optional<String> reason =
          file.whyLeftOut(Objects.toString(node.getExternalId(), ""))
              .or(() -> file.whyLeftOut(identifiers.getOrDefault(node, "")));
      if (reason.isPresent() || node.getExternalId() != null && below.contains(node)) {
        note(
            ImportChanges.Kind.MISSING,
            node,
            reason.orElse("the file no longer has it; delete it if it is withdrawn"));
      }
    }
  }

  private void note(ImportChanges.Kind kind, Node node, String detail) {
    changes.add(new ImportChanges.Change(kind, String.valueOf(node.getId()), detail));
  }
}
