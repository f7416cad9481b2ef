package org.moeworkbench.engine.program;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.lots.FileParcel;
import org.moeworkbench.engine.lots.Lots;
import org.moeworkbench.engine.lots.RemoteWork;
import org.moeworkbench.engine.lots.Shipment;

/**
 * A campaign's starts, each a lot. Wherever a program runs, its folder is checked and kept on the
 * driver.
 */
final class ProgramLots implements Lots<ProgramStart>, Shipment<ProgramStart> {
  private final List<ProgramStart> starts;
  private final List<Program> programs;

  ProgramLots(List<ProgramStart> starts) {
    this.starts = starts;
    programs = starts.stream().map(start -> start.series().program()).distinct().toList();
  }

  @Override
  public int count() {
    return starts.size();
  }

  @Override
  public boolean isOrdered() {
    return false;
  }

  @Override
  public ProgramStart make(int lot) {
    starts.get(lot).make();
    return starts.get(lot);
  }

  @Override
  public Optional<Shipment<ProgramStart>> shipment() {
    return Optional.of(this);
  }

  @Override
  public int firstLot() {
    return 0;
  }

  @Override
  public FileParcel files() {
    programs.forEach(Program::requireFoldersListed);
    return new FileParcel(
        programs.get(0).folder(),
        programs.stream()
            .flatMap(program -> program.travellingFiles().stream())
            .distinct()
            .toList(),
        List.of());
  }

  @Override
  public RemoteWork work() {
    return new RemotePrograms(programs.stream().map(RemotePrograms.Command::of).toList());
  }

  @Override
  public Object order(int lot) {
    ProgramStart start = starts.get(lot);
    return new RemotePrograms.Order(
        programs.indexOf(start.series().program()), start.runs().size(), start.inputs());
  }

  @Override
  public ProgramStart receive(int lot, Object answer, String worker) {
    starts.get(lot).receive((RemotePrograms.Answer) answer, worker);
    return starts.get(lot);
  }
}
