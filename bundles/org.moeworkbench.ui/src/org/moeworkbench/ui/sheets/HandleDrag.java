package org.moeworkbench.ui.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.edit.FunctionHandles;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.ChartAxes;
import org.moeworkbench.ui.widgets.ChartView;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Lets a function's handles be dragged on its chart. The new curve follows the mouse, and enters
 * the model on release; Escape gives it up.
 */
public final class HandleDrag {
  private static final int RADIUS = 6;
  private static final int REACH = 12;
  private static final int LEAST_DRAG = 3;
  private final ChartView view;
  private final Canvas canvas;
  private final Listener escape = this::escape;
  private Optional<Offer> offer = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  /**
   * A function that can be dragged for as long as its chart is shown.
   *
   * @param moving is told of each function on the way
   * @param done is told of the last
   */
  record Offer(
      Chart chart,
      String function,
      Unit unit,
      String axis,
      Consumer<String> moving,
      Consumer<String> done) {
    List<FunctionHandles.Handle> handles() {
      return function.isBlank() ? List.of() : FunctionHandles.of(function, unit, axis);
    }
  }

  /** A drag keeps what it began with, even if new results arrive meanwhile. */
  private record Drag(
      Offer offer,
      ChartAxes axes,
      FunctionHandles.Handle handle,
      Point start,
      Optional<String> function) {}

  HandleDrag(ChartView view) {
    this.view = view;
    canvas = view.control();
    canvas.setData(this);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            begin(new Point(event.x, event.y));
          }
        });
    canvas.addListener(SWT.MouseMove, event -> move(new Point(event.x, event.y)));
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          Optional<Drag> ended = drag;
          end();
          ended.ifPresent(last -> last.function.ifPresent(last.offer.done));
        });
    canvas.addListener(SWT.Dispose, event -> canvas.getDisplay().removeFilter(SWT.KeyDown, escape));
  }

  void offer(Offer next) {
    offer = Optional.of(next);
  }

  private Optional<ChartAxes> axes() {
    return offer.flatMap(present -> view.axesOf(present.chart));
  }

  private static Optional<Point> place(FunctionHandles.Handle handle, ChartAxes axes) {
    if (!handle.row().isEmpty()) {
      return Stream.ofNullable(axes.rows().get(Names.fold(handle.row())))
          .findAny()
          .map(
              y ->
                  new Point(
                      (int) axes.across().onto(axes.horizontal(), handle.acceptance()),
                      y.intValue()));
    }
    return Optional.of(
            new Point(
                (int) Math.round(axes.across().onto(axes.horizontal(), handle.value())),
                (int) Math.round(axes.up().onto(axes.vertical(), handle.acceptance()))))
        .filter(
            point ->
                point.x >= axes.horizontal().from() - 1 && point.x <= axes.horizontal().to() + 1);
  }

  /** Returns where the handle with a name lies on the screen, once it is drawn. */
  public Optional<Point> find(String name) {
    return axes()
        .flatMap(
            axes ->
                offer.orElseThrow().handles().stream()
                    .filter(handle -> handle.name().equals(name))
                    .findFirst()
                    .flatMap(handle -> place(handle, axes)))
        .map(canvas::toDisplay);
  }

  private Optional<FunctionHandles.Handle> handleAt(Point mouse) {
    return axes()
        .flatMap(
            axes -> {
              ToDoubleFunction<FunctionHandles.Handle> distance =
                  handle ->
                      place(handle, axes)
                          .map(point -> Math.hypot(point.x - mouse.x, point.y - mouse.y))
                          .orElse(Double.MAX_VALUE);
              return offer.orElseThrow().handles().stream()
                  .filter(handle -> distance.applyAsDouble(handle) <= REACH)
                  .min(Comparator.comparingDouble(distance));
            });
  }

  private void begin(Point mouse) {
    drag =
        handleAt(mouse)
            .map(
                handle ->
                    new Drag(
                        offer.orElseThrow(),
                        axes().orElseThrow(),
                        handle,
                        mouse,
                        Optional.empty()));
    drag.ifPresent(begun -> canvas.getDisplay().addFilter(SWT.KeyDown, escape));
  }

  private void move(Point mouse) {
    Drag now = drag.orElse(null);
    if (now == null) {
      Optional<FunctionHandles.Handle> near = handleAt(mouse);
      canvas.setCursor(
          near.isEmpty() ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      canvas.setToolTipText(near.map(handle -> "Drag: " + handle.name()).orElse(null));
    } else if (now.function.isPresent()
        || Math.hypot(mouse.x - now.start.x, mouse.y - now.start.y) >= LEAST_DRAG) {
      dragged(now, mouse)
          .ifPresent(
              function -> {
                drag =
                    Optional.of(
                        new Drag(
                            now.offer, now.axes, now.handle, now.start, Optional.of(function)));
                now.offer.moving.accept(function);
                canvas.redraw();
              });
    }
  }

  private static Optional<String> dragged(Drag now, Point mouse) {
    ChartAxes axes = now.axes;
    double value = axes.horizontal().onto(axes.across(), mouse.x);
    double acceptance =
        now.handle.row().isEmpty() ? axes.vertical().onto(axes.up(), mouse.y) : value;
    try {
      return Optional.of(
          now.handle
              .move()
              .to(value, acceptance, axes.horizontal().onto(axes.across(), mouse.x + 2) - value));
    } catch (InputException e) {
      // The handle stays at the last place where it may be.
      return Optional.empty();
    }
  }

  private void escape(Event key) {
    if (key.keyCode == SWT.ESC) {
      key.type = SWT.None;
      end();
      offer.ifPresent(present -> present.moving.accept(present.function));
    }
  }

  private void end() {
    drag = Optional.empty();
    canvas.getDisplay().removeFilter(SWT.KeyDown, escape);
    canvas.redraw();
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Controls.colour(Controls.ACCENT));
    gc.setBackground(Controls.shade(Controls.palette(canvas), 0));
    gc.setLineWidth(2);
    Drag now = drag.filter(present -> present.function.isPresent()).orElse(null);
    if (now == null) {
      axes().ifPresent(axes -> paint(gc, offer.orElseThrow().handles(), axes));
      return;
    }
    String text = now.function.orElseThrow();
    UserFunction function = FunctionNotation.read(text, now.offer.unit);
    if ((function instanceof VectorFunction region ? region.section(now.offer.axis) : function)
        instanceof ScalarFunction curve) {
      ChartAxes axes = now.axes;
      gc.drawPolyline(
          IntStream.range((int) axes.horizontal().from(), (int) axes.horizontal().to())
              .flatMap(
                  x ->
                      IntStream.of(
                          x,
                          (int)
                              Math.round(
                                  axes.up()
                                      .onto(
                                          axes.vertical(),
                                          curve.value(axes.horizontal().onto(axes.across(), x))))))
              .toArray());
    }
    paint(gc, FunctionHandles.of(text, now.offer.unit, now.offer.axis), now.axes);
  }

  private static void paint(GC gc, List<FunctionHandles.Handle> handles, ChartAxes axes) {
    handles.stream()
        .flatMap(handle -> place(handle, axes).stream())
        .forEach(
            point -> {
              gc.fillOval(point.x - RADIUS, point.y - RADIUS, 2 * RADIUS, 2 * RADIUS);
              gc.drawOval(point.x - RADIUS, point.y - RADIUS, 2 * RADIUS, 2 * RADIUS);
            });
  }
}
