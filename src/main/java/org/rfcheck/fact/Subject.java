package org.rfcheck.fact;

/** What a finding can be about: a source, a radio or a group. */
public sealed interface Subject extends Fact permits Source, Group {
  /** The finding's subject. */
  String name();
}
