package org.moeworkbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;
import org.moeworkbench.tests.TrialPair;

class InspectCommandTest {
  @TempDir Path folder;

  @Test
  void itShowsWhatWouldBeTaken() {
    Path file =
        Moe.write(
            folder,
            "ships.csv",
            TrialPair.table(
                "MMSI,time,LAT,LON,SOG,Draft",
                6,
                i -> TrialPair.row(7 + i % 2, "2025-03-10T14:05:0" + i + "Z", 50, 8, 0, 3)));
    Moe.run("inspect", file)
        .prints(
            "AIS",
            "2025-03-10T14:05:00Z to 2025-03-10T14:05:05Z (5 s)",
            "0.5 Hz",
            "2: 7, 8",
            "Columns with no role: Draft");
    Tree json = Moe.run("inspect", file, "--format", "json", "--where", "MMSI=7").json();
    assertEquals(3, json.number("rows"));
    assertEquals("kn", json.find("columns", "role", "speed").text("unit"));
    assertEquals(List.of(), json.get("doubts").items());
  }

  @Test
  void itShowsDoubtsWithTheirOptions() {
    Path file =
        Moe.write(
            folder,
            "camera.txt",
            TrialPair.table("time,x,y,z,yaw", 9, i -> i + ",0,0," + i + ",0"));
    Moe.run("inspect", file).prints("--axes camera or enu", "a yaw runs");
    assertEquals(
        List.of(),
        Moe.run("inspect", file, "--axes", "enu", "--format", "json").json().get("doubts").items());
  }

  @Test
  void aFileThatFailsStillShowsItsColumns() {
    Path file = Moe.write(folder, "bad.csv", "time,x,y\n0,1,2\n1,one,2\n");
    Moe.run("inspect", file).prints("Columns: time, x, y").refuses("bad.csv:3", "'one'");
    Moe.run("inspect", file, "--file-format", "gpx").refuses("--file-format");
    Moe.run("inspect", folder.resolve("absent.csv")).refuses("no such file");
  }
}
