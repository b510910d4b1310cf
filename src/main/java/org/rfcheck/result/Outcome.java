package org.rfcheck.result;

import org.rfcheck.text.Words;

/**
 * How one check came out. An exemption that is not met is no failure: it only closes that route.
 */
public enum Outcome {
  MET,
  NOT_MET,
  NOT_APPLICABLE,
  CAUTION,
  INFO;

  @Override
  public String toString() {
    return Words.of(this);
  }
}
