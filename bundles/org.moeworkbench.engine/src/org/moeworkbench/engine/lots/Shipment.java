package org.moeworkbench.engine.lots;

/** The driver's side of lots that are made on other machines. {@link Wire} carries its values. */
public interface Shipment<T> {
  /** Returns the first lot that can travel. Those before it must be made on the driver. */
  int firstLot();

  /** Returns the files that a worker needs. */
  FileParcel files();

  /** Returns what a worker needs beside them, for all the lots. */
  RemoteWork work();

  /** Returns what tells a worker to make a lot. */
  Object order(int lot);

  /** Returns a lot's result from a worker's answer, or throws as making it here would have. */
  T receive(int lot, Object answer, String worker);
}
