package org.moeworkbench.report.html;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.report.chart.Palette;

/**
 * A surface that writes what a chart draws straight into a page: shapes and text in plain colours,
 * inside rectangular clips. Batik's own generator builds a document first, which takes most of a
 * report's time.
 */
@NonNullByDefault({})
final class SvgCanvas extends AbstractGraphics2D {
  /** By the constants of {@link BasicStroke}. */
  private static final List<String> CAPS = List.of("butt", "round", "square");

  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  private final Html html;
  private final String idPrefix;
  private final Graphics2D forMetrics =
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
  private final List<Rectangle2D> clips = new ArrayList<>();

  /** That of the group which is open; null if none is. */
  private Rectangle2D openClip;

  /** The ids that it needs start with a prefix, which nothing else on the page may have. */
  SvgCanvas(Html html, String idPrefix) {
    super(false);
    this.html = html;
    this.idPrefix = idPrefix;
    gc = new GraphicContext();
  }

  @Override
  public void fill(Shape shape) {
    begin("path", "fill");
    if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
      html.add(" fill-rule=\"evenodd\"");
    }
    endPath(shape);
  }

  @Override
  public void draw(Shape shape) {
    if (!(getStroke() instanceof BasicStroke pen)) {
      fill(getStroke().createStrokedShape(shape));
      return;
    }
    begin("path", "stroke");
    addUnless("1", "stroke-width", SvgPath.numbers(pen.getLineWidth()));
    addUnless("butt", "stroke-linecap", CAPS.get(pen.getEndCap()));
    addUnless("miter", "stroke-linejoin", JOINS.get(pen.getLineJoin()));
    float[] dashes = pen.getDashArray();
    if (dashes != null) {
      double[] lengths = new double[dashes.length];
      Arrays.setAll(lengths, i -> dashes[i]);
      html.add(" stroke-dasharray=\"{}\"", SvgPath.numbers(lengths));
      addUnless("0", "stroke-dashoffset", SvgPath.numbers(pen.getDashPhase()));
    }
    endPath(shape);
  }

  @Override
  public void drawString(String text, float x, float y) {
    begin("text", "fill");
    AffineTransform place = getTransform();
    place.translate(x, y);
    String origin = SvgPath.numbers(place.getTranslateX(), place.getTranslateY());
    double turn = Math.toDegrees(Math.atan2(place.getShearY(), place.getScaleX()));
    addUnless("normal", "font-weight", getFont().isBold() ? "bold" : "normal");
    html.add(
        " xml:space=\"preserve\" font-size=\"{}\" transform=\"translate({}){}\">{}</text>",
        SvgPath.numbers(getFont().getSize2D()),
        origin,
        turn == 0 ? "" : " rotate(" + SvgPath.numbers(turn) + ")",
        text);
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    fill(
        new TextLayout(text, getFontRenderContext())
            .getOutline(AffineTransform.getTranslateInstance(x, y)));
  }

  /** Starts an element that takes the present colour as its fill or its stroke. */
  private void begin(String element, String painted) {
    enterClip();
    if (!(getPaint() instanceof Color colour)) {
      throw unsupported("a paint that is no plain colour");
    }
    html.add("<{} {}=\"{}\"", element, painted, Palette.css(colour.getRGB()));
    double share = getComposite() instanceof AlphaComposite blend ? blend.getAlpha() : 1;
    addUnless("1", "opacity", SvgPath.numbers(share * colour.getAlpha() / 255));
  }

  private void endPath(Shape shape) {
    if (getRenderingHint(RenderingHints.KEY_ANTIALIASING) == RenderingHints.VALUE_ANTIALIAS_OFF) {
      html.add(" shape-rendering=\"crispEdges\"");
    }
    // Numbers and letters need no escaping.
    html.add(" d=\"" + SvgPath.of(shape, getTransform()) + "\"/>");
  }

  private void addUnless(String usual, String attribute, String value) {
    if (!value.equals(usual)) {
      html.add(" {}=\"{}\"", attribute, value);
    }
  }

  private void enterClip() {
    Shape shape = getClip();
    Rectangle2D clip =
        shape == null ? null : getTransform().createTransformedShape(shape).getBounds2D();
    if (Objects.equals(clip, openClip)) {
      return;
    }
    dispose();
    openClip = clip;
    if (clip != null) {
      if (!clips.contains(clip)) {
        html.add(
            "<clipPath id=\"{}clip{}\"><path d=\"{}\"/></clipPath>",
            idPrefix,
            clips.size(),
            SvgPath.of(clip, new AffineTransform()));
        clips.add(clip);
      }
      html.add("<g clip-path=\"url(#{}clip{})\">", idPrefix, clips.indexOf(clip));
    }
  }

  /** Ends what is open. */
  @Override
  public void dispose() {
    if (openClip != null) {
      html.add("</g>");
      openClip = null;
    }
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return forMetrics.getFontMetrics(font);
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return forMetrics.getDeviceConfiguration();
  }

  @Override
  public Graphics create() {
    throw unsupported("a second surface");
  }

  @Override
  public void setXORMode(Color other) {
    throw unsupported("inverted colours");
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw unsupported("a copied area");
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw unsupported("an image");
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw unsupported("an image");
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw unsupported("an image");
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw unsupported("an image");
  }

  private static UnsupportedOperationException unsupported(String what) {
    return new UnsupportedOperationException("a report's chart cannot have " + what);
  }
}
