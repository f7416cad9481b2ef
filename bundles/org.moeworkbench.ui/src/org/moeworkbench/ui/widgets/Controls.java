package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.widgets.Form;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.report.chart.Palette;

/** Small helpers for laying out and naming controls. */
public final class Controls {
  /** The key under which a control carries its name, for assistive tools and tests. */
  public static final String NAME = "org.moeworkbench.name";

  /** In less than this width, what stands side by side is stacked. */
  public static final int NARROW = 680;

  /** The colour of what is chosen. */
  public static final int ACCENT = 0x2B8FD0;

  private Controls() {}

  /**
   * Returns a composite with a grid of so many columns and no margins, which fills its own cell.
   */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 5).applyTo(grid);
    return fill(grid);
  }

  /** Returns a row of controls that takes no more height than it needs. */
  public static Composite row(Composite parent, int columns) {
    return wide(grid(parent, columns));
  }

  /** Returns a divider whose two sides the user can resize. Where it is narrow they are stacked. */
  public static SashForm split(Composite parent, int direction) {
    SashForm sash = new SashForm(parent, direction);
    sash.setSashWidth(10);
    sash.addListener(
        SWT.Resize,
        event -> sash.setOrientation(sash.getSize().x < NARROW ? SWT.VERTICAL : direction));
    return fill(sash);
  }

  /**
   * Gives a divider's first side so many per cent of the room: beside the other, and when stacked.
   */
  public static void share(SashForm sash, int beside, int stacked) {
    int[] given = {0};
    sash.addListener(
        SWT.Resize,
        event -> {
          int wanted = sash.getSize().x < NARROW ? stacked : beside;
          if (wanted != given[0]) {
            given[0] = wanted;
            sash.setWeights(wanted, 100 - wanted);
          }
        });
  }

  /** Makes a control take all the room of its cell. */
  public static <T extends @NonNull Control> T fill(T control) {
    if (control.getParent().getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).hint(80, 60).applyTo(control);
    }
    return control;
  }

  /** Makes a control take the width of its cell, and wrap to it. */
  public static <T extends @NonNull Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(80, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Adds a label that shows its text as it is. */
  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    setText(label, text);
    return label;
  }

  /** Adds a bold label across its cell. */
  public static Label heading(Composite parent, String text) {
    Label label = wide(label(parent, text));
    label.setFont(bold());
    return label;
  }

  /** Sets a label's text, in which an ampersand is no mnemonic. */
  public static void setText(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!escaped.equals(label.getText())) {
      label.setText(escaped);
    }
  }

  /** Sets the text of a label in a grid, which takes no room while it is empty. */
  public static void setNotice(Label label, String text) {
    setText(label, text);
    setShown(label, !text.isEmpty());
    label.requestLayout();
  }

  /** Adds a button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return named(button, text.replace("&", ""));
  }

  /**
   * Adds a list to choose from. The wheel scrolls the page, and does not change the choice on its
   * way.
   */
  public static Combo combo(Composite parent, String name, IntConsumer chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return named(combo, name);
  }

  /** Sets a list's choices, unless they are the same, and the chosen one. */
  public static void setChoices(Combo combo, List<String> choices, int chosen) {
    if (!List.of(combo.getItems()).equals(choices)) {
      combo.setItems(choices.toArray(new String[0]));
      combo.requestLayout();
    }
    if (chosen != combo.getSelectionIndex()) {
      combo.select(chosen);
    }
  }

  /** Gives a control a name. */
  public static <T extends @NonNull Control> T named(T control, String name) {
    control.setData(NAME, name);
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    return control;
  }

  /** Disposes a composite's children. */
  public static void clear(Composite parent) {
    Stream.of(parent.getChildren()).forEach(Control::dispose);
  }

  /** Returns the colour of 0xRRGGBB. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  /** Returns the colours for drawing on a control, in the present theme. */
  public static Palette palette(Control control) {
    // A control that lets its parent's background through does not report that colour as its own.
    Control shown = control;
    while (shown.getParent() != null && !(shown.getParent() instanceof Form)) {
      shown = shown.getParent();
    }
    Color back = shown.getBackground();
    return new Palette(
        back.getRed() << 16 | back.getGreen() << 8 | back.getBlue(),
        back.getGreen() < 128 ? 0xE8EAED : Palette.LIGHT.ink());
  }

  /** Returns a class's icon. */
  public static Image icon(EClass type) {
    return (Image)
        JFaceResources.getResources().create(ImageDescriptor.createFromURL(Labels.icon(type)));
  }

  /** Returns the height of a line of a control's text. */
  public static int lineHeight(Control control) {
    return textSize(control, "Xg").y;
  }

  /** Returns the room that a text takes in a control's font. */
  public static Point textSize(Control control, String text) {
    GC gc = new GC(control);
    try {
      return gc.stringExtent(text);
    } finally {
      gc.dispose();
    }
  }

  /** Returns as much of a text as fits in a width, with an ellipsis for the rest. */
  public static String fitted(GC gc, String text, int width) {
    String shown = Names.cut(text, 200);
    for (int length = shown.length() - 1;
        length > 1 && gc.stringExtent(shown).x > width;
        length -= 1 + length / 30) {
      shown = Names.cut(text, length);
    }
    return shown;
  }

  /** Returns the colour that lies some way from a palette's background to its ink. */
  public static Color shade(Palette palette, double strength) {
    return colour(MoeColours.blend(palette.background(), palette.ink(), strength));
  }

  /** Returns a row of controls that goes on in a further line if it lacks the width. */
  public static Composite wrapping(Composite parent) {
    Composite row = wide(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(6).applyTo(row);
    return row;
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  public static void setShown(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
  }

  /** Returns whether typing goes to a control, or to one inside it. */
  public static boolean holdsKeyboard(Control control) {
    return control.isFocusControl()
        || control instanceof Composite parent
            && Stream.of(parent.getChildren()).anyMatch(Controls::holdsKeyboard);
  }

  /** Returns the bold form of the usual font. */
  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  /** Adds a link that does something. */
  public static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText(anchor(text, 0));
    link.addListener(SWT.Selection, event -> action.run());
    return named(link, text);
  }

  /** Returns the markup of one of a link's anchors, whose number its event gives. */
  public static String anchor(String text, int number) {
    return "<a href=\""
        + number
        + "\">"
        + LegacyActionTools.escapeMnemonics(text).replace("<", "‹")
        + "</a>";
  }
}
