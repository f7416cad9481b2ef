package org.moeworkbench.tracks.format;

import org.moeworkbench.tracks.geo.Axes;

/** The ground truth of the EuRoC MAV datasets, whose z is up. */
public final class EurocFormat extends TableDialect {

  /** Makes the service. */
  public EurocFormat() {
    super("EuRoC");
  }

  @Override
  boolean recognises(FormattedTable table) {
    return table.has("p_RS_R_x", "p_RS_R_y");
  }

  @Override
  void stateConventions(FormattedTable table) {
    table
        .role(ColumnRole.X, "p_RS_R_x")
        .role(ColumnRole.Y, "p_RS_R_y")
        .role(ColumnRole.Z, "p_RS_R_z")
        .role(ColumnRole.VX, "v_RS_R_x")
        .role(ColumnRole.VY, "v_RS_R_y")
        .unit("ns", "timestamp")
        .unit("m/s", "v_RS_R_x v_RS_R_y v_RS_R_z")
        .along(Axes.ENU);
  }
}
