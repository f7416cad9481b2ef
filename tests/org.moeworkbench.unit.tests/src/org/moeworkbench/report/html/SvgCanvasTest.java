package org.moeworkbench.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is drawn on the canvas, against SVG that was worked out from its specification. */
class SvgCanvasTest {
  private static String drawn(Consumer<SvgCanvas> drawing) {
    Html html = new Html();
    SvgCanvas canvas = new SvgCanvas(html, "c1");
    canvas.setColor(new Color(0x0072B2));
    drawing.accept(canvas);
    canvas.dispose();
    return html.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.004, 0",
    "-0.006, -0.01",
    "1.1, 1.1",
    "1.05, 1.05",
    "9.996, 10",
    "-250, -250"
  })
  void numbersHaveTwoDecimalsAtMost(double number, String text) {
    assertEquals(text, SvgPath.numbers(number));
  }

  @Test
  void aLineHasItsPenAndItsPlaceOnThePage() {
    assertEquals(
        "<path stroke=\"#0072b2\" stroke-width=\"1.5\" stroke-linejoin=\"round\""
            + " stroke-dasharray=\"6 3\" d=\"M11 22L13.25 24\"/>",
        drawn(
            canvas -> {
              canvas.translate(10, 20);
              canvas.setStroke(
                  new BasicStroke(
                      1.5f,
                      BasicStroke.CAP_BUTT,
                      BasicStroke.JOIN_ROUND,
                      1,
                      new float[] {6, 3},
                      0));
              canvas.draw(new Line2D.Double(1, 2, 3.25, 4));
            }));
  }

  @Test
  void aFillIsThinnedByItsColourAndItsCompositeAndSkipsWhatIsNoNumber() {
    Path2D shape = new Path2D.Double();
    shape.moveTo(Double.NaN, 0);
    shape.lineTo(1, 1);
    shape.lineTo(2, Double.NaN);
    shape.lineTo(3, 1);
    shape.closePath();
    assertEquals(
        "<path fill=\"#ff0000\" opacity=\"0.1\" d=\"M1 1L3 1Z\"/>",
        drawn(
            canvas -> {
              canvas.setColor(new Color(255, 0, 0, 51));
              canvas.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, 0.5f));
              canvas.fill(shape);
            }));
  }

  @Test
  void textStaysTextAndTurnsWithTheCanvas() {
    assertEquals(
        "<text fill=\"#0072b2\" xml:space=\"preserve\""
            + " font-size=\"12\" transform=\"translate(7 -5) rotate(-90)\">"
            + "&lt;b&gt; &amp; {}</text>",
        drawn(
            canvas -> {
              canvas.rotate(-Math.PI / 2);
              canvas.drawString("<b> & {}", 5, 7);
            }));
  }

  @Test
  void aClipIsDefinedOnceAndItsGroupsAreClosed() {
    String dot = "<path fill=\"#0072b2\" d=\"M0 0L1 1\"/>";
    String group = "<g clip-path=\"url(#c1clip0)\">" + dot + "</g>";
    assertEquals(
        "<clipPath id=\"c1clip0\"><path d=\"M1 2L4 2L4 6L1 6L1 2Z\"/></clipPath>"
            + group
            + dot
            + group,
        drawn(
            canvas -> {
              for (int turn = 0; turn < 3; turn++) {
                canvas.setClip(turn == 1 ? null : new Rectangle(1, 2, 3, 4));
                canvas.fill(new Line2D.Double(0, 0, 1, 1));
              }
            }));
  }
}
