package org.moeworkbench.engine.lots;

import java.util.Optional;

/** Numbered pieces of work whose results depend on neither the place nor the order of making. */
public interface Lots<T> {
  /** Returns how many there are. */
  int count();

  /** Returns whether results must be taken by number. Otherwise each is taken once it is made. */
  boolean isOrdered();

  /** Makes a lot on this machine. Threads may ask for different lots at once. */
  T make(int lot);

  /** Returns how the lots can be made on another machine; nothing if they cannot. */
  Optional<Shipment<T>> shipment();
}
