package org.rfcheck.fact;

/** What a rule reads as the gain of a source that gives none. It remembers that it was read. */
final class GainStandIn {
  private final double dbi;
  private boolean wasRead;

  GainStandIn(double dbi) {
    this.dbi = dbi;
  }

  double read() {
    wasRead = true;
    return dbi;
  }

  boolean wasRead() {
    return wasRead;
  }
}
