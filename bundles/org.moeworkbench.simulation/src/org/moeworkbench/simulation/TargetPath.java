package org.moeworkbench.simulation;

import java.util.List;

/**
 * A target and its path, in metres, seconds and degrees clockwise from north.
 *
 * @param allegiance an index into {@link TestBed#CLASSES}
 */
public record TargetPath(String id, int allegiance, State start, List<Manoeuvre> steps) {
  /** A leg, or with an angle a steady turn. A speed of NaN keeps the one before. */
  public record Manoeuvre(double duration, double angle, double speed) {}

  /** Where a target is and how it moves. */
  public record State(double x, double y, double speed, double heading) {
    /** Moves along the chord of the arc. */
    State after(double time, double turned, double newSpeed) {
      double half = Math.toRadians(turned) / 2;
      double chord = newSpeed * time * (half == 0 ? 1 : Math.sin(half) / half);
      double direction = Math.toRadians(heading) + half;
      return new State(
          x + chord * Math.sin(direction),
          y + chord * Math.cos(direction),
          newSpeed,
          TestBed.compass(heading + turned));
    }
  }

  /** Returns the state at a time. After its last step the target goes straight on. */
  public State at(double time) {
    State state = start;
    double left = time;
    for (Manoeuvre step : steps) {
      double speed = Double.isNaN(step.speed) ? state.speed : step.speed;
      if (left < step.duration) {
        return state.after(left, step.angle * left / step.duration, speed);
      }
      state = state.after(step.duration, step.angle, speed);
      left -= step.duration;
    }
    return state.after(left, 0, state.speed);
  }
}
