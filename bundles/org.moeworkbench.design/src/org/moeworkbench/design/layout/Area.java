package org.moeworkbench.design.layout;

/** A rectangle of a diagram, in pixels. */
public record Area(int x, int y, int width, int height) {
  /** Returns the x of its right side. */
  public int right() {
    return x + width;
  }

  /** Returns the y of its lower side. */
  public int bottom() {
    return y + height;
  }

  /** Returns the y of its middle. */
  public int middle() {
    return y + height / 2;
  }

  /** Returns whether it shares any pixel with another. */
  public boolean overlaps(Area other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  Area at(int newX, int newY) {
    return new Area(newX, newY, width, height);
  }
}
