package org.moeworkbench.design.layout;

/** A place in a diagram, in pixels. */
public record Point(int x, int y) {
  Point movedBy(int across, int down) {
    return new Point(x + across, y + down);
  }
}
