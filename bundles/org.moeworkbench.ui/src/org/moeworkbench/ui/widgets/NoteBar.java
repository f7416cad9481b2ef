package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.ui.session.Session;

/**
 * The bar at the foot of a page: help or a problem of the chosen field, or else the model's worst
 * problem. Its height is fixed, so nothing moves when it speaks.
 */
public final class NoteBar {
  private static final String KEY = NoteBar.class.getName();
  private static final int LINES = 2;
  private static final int LINES_IF_NARROW = 4;
  private final Session session;
  private final Composite bar;
  private final Label icon;
  private final Label text;
  private final Link links;
  private Supplier<Optional<Note>> local = Optional::empty;
  private List<Note.Offer> offers = List.of();

  /** Adds it to a page, for all of whose controls it speaks. */
  public NoteBar(Composite page, Session session) {
    this.session = session;
    Controls.wide(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
    bar = Controls.row(page, 3);
    icon = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).hint(16, 18).applyTo(icon);
    text = Controls.fill(Controls.named(Controls.label(bar, ""), "note"));
    links = Controls.named(new Link(bar, SWT.NONE), "offers");
    links.addListener(
        SWT.Selection, event -> offers.get(Integer.parseInt(event.text)).action().run());
    page.setData(KEY, this);
    page.addListener(SWT.Resize, event -> fit());
    fit();
  }

  /** Has the bar of a control's page speak of it, until another control asks the same. */
  public static void speakOf(Control control, Supplier<Optional<Note>> note) {
    Stream.iterate(control, Objects::nonNull, Control::getParent)
        .map(above -> above.getData(KEY))
        .filter(NoteBar.class::isInstance)
        .map(NoteBar.class::cast)
        .findFirst()
        .ifPresent(
            found -> {
              found.local = () -> control.isDisposed() ? Optional.empty() : note.get();
              found.refresh();
            });
  }

  /** Does the first thing that it offers. */
  public void takeFirstOffer() {
    offers.stream().findFirst().ifPresent(offer -> offer.action().run());
  }

  /** Says what holds now. */
  public void refresh() {
    Optional<Note> own = local.get();
    Optional<Note> worst =
        session.results().problems().stream()
            .findFirst()
            .map(problem -> Note.of(session, problem, true));
    Note note =
        own.filter(near -> near.level() != Note.Level.HELP || !near.offers().isEmpty())
            .or(() -> worst.filter(far -> far.level() == Note.Level.ERROR && !isBlank()))
            .or(() -> own)
            .or(() -> worst)
            .orElse(Note.help(""));
    String words = Names.printable(Names.cut(note.text(), 600));
    offers = note.offers();
    Controls.setText(text, words);
    text.setToolTipText(text.getText());
    icon.setImage(
        words.isEmpty()
            ? null
            : PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(
                    switch (note.level()) {
                      case HELP -> ISharedImages.IMG_OBJS_INFO_TSK;
                      case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                      case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                    }));
    String anchors =
        IntStream.range(0, offers.size())
            .mapToObj(i -> Controls.anchor(offers.get(i).label(), i))
            .collect(Collectors.joining("   "));
    if (!anchors.equals(links.getText())) {
      links.setText(anchors);
      fit();
    }
  }

  /** A study that has only been begun needs help, not a list of what it lacks. */
  private boolean isBlank() {
    return session.assessment().getSystems().isEmpty()
        || ModelQueries.nodes(session.assessment()).size() < 2;
  }

  private void fit() {
    int width = bar.getParent().getSize().x;
    int height = (width < Controls.NARROW ? LINES_IF_NARROW : LINES) * Controls.lineHeight(bar);
    ((GridData) bar.getLayoutData()).heightHint = height;
    links.setVisible(!offers.isEmpty());
    GridDataFactory.fillDefaults()
        .hint(
            offers.isEmpty()
                ? 0
                : Math.min(width * 2 / 5, links.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4),
            height)
        .applyTo(links);
    bar.layout();
  }
}
