package org.moeworkbench.ui.recordings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Measure;
import org.moeworkbench.ui.pages.FilePreview;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.widgets.ChartView;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Scroller;

/** The wizard's first page: what each file is, how it is read, and where its track lies. */
final class FilesPage extends WizardPage {
  private final List<Path> chosen;
  private final List<String> knownSystems;
  private final Path folder;
  private final List<FileRow> rows = new ArrayList<>();
  private final Map<Reading, FileColumns> inspections = new ConcurrentHashMap<>();
  private Optional<Widgets> widgets = Optional.empty();

  /** A file, and what the user has said of it. */
  private record Reading(Path file, boolean isTruth, String height) {}

  private record FileRow(Path file, Combo role, HeightChoice height, Label summary) {
    boolean isTruth() {
      return role.getText().strip().equalsIgnoreCase(FileRoles.TRUTH);
    }

    boolean isLeftOut() {
      return role.getText().isBlank();
    }

    Reading key() {
      return new Reading(file, isTruth(), height.chosen());
    }
  }

  private record Widgets(
      Scroller list,
      Text reading,
      ChartView plan,
      Button copy,
      Background inspecting,
      Background drawing) {}

  /**
   * @param folder where the dialog for more files opens
   */
  FilesPage(List<Path> files, List<String> knownSystems, Path folder) {
    super("files", "Recordings", null);
    chosen = new ArrayList<>(files);
    this.knownSystems = knownSystems;
    this.folder = folder;
    setDescription(
        "Say which file is the truth, and which system each of the others is from. A file with no"
            + " name is left out.");
  }

  /** Asks for any number of files. */
  static List<Path> ask(Shell shell, Path folder) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
    dialog.setText("Choose the truth and each system's recording");
    dialog.setFilterPath(folder.toString());
    return dialog.open() == null
        ? List.of()
        : Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Composite above = Controls.row(body, 1);
    ((GridData) above.getLayoutData()).heightHint = 180;
    Scroller list = new Scroller(above);
    SashForm split = Controls.split(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1040, 300).applyTo(split);
    Text reading =
        Controls.named(
            new Text(split, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
            "reading");
    ChartView plan = new ChartView(split);
    split.setWeights(45, 55);
    Composite last = Controls.row(body, 2);
    Button copy = Controls.wide(new Button(last, SWT.CHECK));
    copy.setText("&Copy the files into the assessment's folder");
    Controls.button(
        last,
        "&Add files…",
        () -> {
          ask(getShell(), chosen.isEmpty() ? folder : chosen.get(0).getParent()).stream()
              .filter(file -> !chosen.contains(file))
              .forEach(chosen::add);
          addRows();
        });
    widgets =
        Optional.of(
            new Widgets(list, reading, plan, copy, Background.of(body), Background.of(body)));
    addRows();
    setControl(body);
  }

  private void addRows() {
    Scroller list = widgets.orElseThrow().list;
    List<String> guesses = FileRoles.guess(chosen, knownSystems);
    for (int i = rows.size(); i < chosen.size(); i++) {
      Path file = chosen.get(i);
      Composite line = Controls.row(list.body(), 4);
      Label name = new Label(line, SWT.NONE);
      Controls.setText(name, Names.cut(file.getFileName().toString(), 30));
      name.setToolTipText(LegacyActionTools.escapeMnemonics(file.toString()));
      GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(name);
      Combo role = Controls.named(new Combo(line, SWT.DROP_DOWN), file.getFileName().toString());
      GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(role);
      role.setItems(
          Stream.of(Stream.of(FileRoles.TRUTH), knownSystems.stream(), Stream.of(guesses.get(i)))
              .flatMap(names -> names)
              .distinct()
              .toArray(String[]::new));
      role.setText(guesses.get(i));
      role.addListener(SWT.MouseWheel, event -> event.doit = false);
      role.addListener(SWT.Modify, event -> inspect());
      rows.add(
          new FileRow(
              file,
              role,
              new HeightChoice(line, file, this::inspect),
              Controls.wide(new Label(line, SWT.NONE))));
    }
    list.reflow();
    inspect();
  }

  private void inspect() {
    Widgets shown = widgets.orElseThrow();
    List<Reading> unread =
        rows.stream().map(FileRow::key).filter(key -> !inspections.containsKey(key)).toList();
    if (unread.isEmpty()) {
      shown.inspecting.cancel();
      show();
      return;
    }
    setPageComplete(false);
    shown.drawing.cancel();
    shown.plan.say("Reading…");
    shown.inspecting.start(
        monitor -> {
          for (Reading key : unread) {
            FileColumns found = TrialPreview.inspect(key.file, key.isTruth, key.height);
            if (!monitor.isCanceled()) {
              inspections.put(key, found);
            }
          }
          return unread;
        },
        done -> show(),
        this::setErrorMessage);
  }

  private void show() {
    Widgets shown = widgets.orElseThrow();
    boolean lacksPositions = !readFiles().stream().allMatch(FileColumns::hasPositions);
    for (FileRow row : rows) {
      Controls.setText(row.summary, summary(inspection(row)));
      row.height.show(inspections.get(row.key()), lacksPositions);
    }
    shown.list.reflow();
    shown.reading.setText(
        rows.stream()
            .map(row -> row.file.getFileName() + "\n" + FilePreview.describe(inspection(row)))
            .collect(Collectors.joining("\n\n")));
    Optional<String> fault = fault();
    setErrorMessage(fault.orElse(null));
    setPageComplete(fault.isEmpty());
    shown.drawing.cancel();
    Optional<MeasureChoice> position =
        fault.isPresent()
            ? Optional.empty()
            : measures().stream().filter(choice -> choice.measure() == Measure.POSITION).findAny();
    if (position.isEmpty()) {
      shown.plan.say(
          fault.isPresent()
              ? "The plan is drawn once there is a truth and a system."
              : "These files have no positions to draw.");
      return;
    }
    Path truth = truth();
    Map<String, Path> estimates = estimates();
    Association association = association();
    shown.drawing.start(
        monitor -> TrialPreview.plan(truth, estimates, position.get(), association),
        chart -> {
          setMessage(null);
          shown.plan.show(chart);
        },
        reason -> {
          shown.plan.say("No plan can be drawn.");
          setMessage(Names.cut(reason, 300), WARNING);
          shown.reading.setText(reason + "\n\n" + shown.reading.getText());
        });
  }

  private static String summary(FileInspection file) {
    return file.contents()
        .map(
            contents ->
                (contents.doubts().isEmpty()
                        ? ""
                        : "⚠ " + Numbers.count(contents.doubts().size(), "doubt") + "; ")
                    + file.format()
                    + ", "
                    + Numbers.count(contents.rows(), "row"))
        .orElse("✖ not read; see below");
  }

  private Optional<String> fault() {
    long truths = rows.stream().filter(FileRow::isTruth).count();
    long systems = systemRows().count();
    if (truths != 1) {
      return Optional.of(
          truths == 0
              ? "Choose 'Truth' for the file against which the others are measured."
              : "Only one file can be the truth.");
    }
    if (systems == 0) {
      return Optional.of("Add a file for each system, and name it.");
    }
    return systemRows().map(row -> Names.fold(row.role.getText().strip())).distinct().count()
            < systems
        ? Optional.of("Two files have the same system. Give each its own name.")
        : Optional.empty();
  }

  private Stream<FileRow> systemRows() {
    return rows.stream().filter(row -> !row.isTruth() && !row.isLeftOut());
  }

  private FileRow truthRow() {
    return rows.stream().filter(FileRow::isTruth).findAny().orElseThrow();
  }

  Path truth() {
    return truthRow().file;
  }

  /** Returns each system's file, by its name. */
  Map<String, Path> estimates() {
    Map<String, Path> files = new LinkedHashMap<>();
    systemRows().forEach(row -> files.put(row.role.getText().strip(), row.file));
    return files;
  }

  Association association() {
    return TrialPreview.association(
        inspection(truthRow()), systemRows().map(this::inspection).toList());
  }

  private FileInspection inspection(FileRow row) {
    return inspections.get(row.key()).inspection();
  }

  /** Returns the columns that the user has chosen as heights, by file. */
  Map<Path, String> heights() {
    return rows.stream()
        .filter(row -> !row.isLeftOut() && !row.height.chosen().isEmpty())
        .collect(Collectors.toMap(FileRow::file, row -> row.height.chosen()));
  }

  /**
   * Returns what can be measured. A file that was not read may yet be, once its columns are named
   * on the Scenarios page.
   */
  List<MeasureChoice> measures() {
    return MeasureChoice.of(readFiles());
  }

  /** Returns those that take part and could be read, the truth first. */
  List<FileColumns> readFiles() {
    return Stream.concat(rows.stream().filter(FileRow::isTruth), systemRows())
        .map(row -> inspections.get(row.key()))
        .filter(file -> file.inspection().contents().isPresent())
        .toList();
  }

  boolean wantsCopies() {
    return widgets.orElseThrow().copy.getSelection();
  }
}
