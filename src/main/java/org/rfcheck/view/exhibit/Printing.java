package org.rfcheck.view.exhibit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pass over the templates. It remembers what has been said, so that nothing is said twice. */
final class Printing {
  private final boolean traced;
  private final Map<Object, String> said = new HashMap<>();
  private int section;
  private int part;

  Printing(boolean traced) {
    this.traced = traced;
  }

  /** Whether the trace is printed, and each finding links to it. */
  boolean traced() {
    return traced;
  }

  /** The number of a section's next part. */
  String next(int within) {
    part = within == section ? part + 1 : 1;
    section = within;
    return section + "." + part;
  }

  /**
   * The number of the part in which something was first said. If it is new, this is empty, and it
   * counts as said in the current part.
   */
  Optional<String> earlier(Object... what) {
    return Optional.ofNullable(said.putIfAbsent(List.of(what), section + "." + part));
  }

  boolean isNew(Object... what) {
    return earlier(what).isEmpty();
  }
}
