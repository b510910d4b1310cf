package org.rfcheck.result;

import org.rfcheck.text.Words;

/** What a device, group or transmitter comes to, worst first. */
public enum Verdict {
  NOT_COMPLIANT,
  UNDETERMINED,
  EXEMPT,
  COMPLIANT;

  public boolean passes() {
    return this == EXEMPT || this == COMPLIANT;
  }

  public Verdict worse(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
