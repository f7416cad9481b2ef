package org.moeworkbench.engine.lots;

/** A worker's side of some lots: a value that travels, and sets the work up where it arrives. */
public interface RemoteWork {
  /** Sets the work up on a worker's copies of the files. */
  Maker open(FileMirror mirror);

  /** Makes lots on a worker. Threads may share it. */
  interface Maker {
    /** Returns the answer to an {@linkplain Shipment#order order}. */
    Object make(Object order);

    /** Returns a text with the driver's names of files in place of those of the copies. */
    String asOnDriver(String text);
  }
}
