package org.rfcheck.fact;

import org.rfcheck.result.Citation;

/** A fact that becomes a finding in the record. */
public interface Reported extends Fact {
  org.rfcheck.result.Finding report(Citation citation, int ref);
}
