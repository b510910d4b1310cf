package org.rfcheck.fact;

import java.util.ArrayList;
import java.util.List;
import org.rfcheck.quantity.Band;
import org.rfcheck.text.Message;

/**
 * What keeps a route closed. Frequencies are kept apart from the rest, since a pack may open them.
 *
 * @param first the first need that is not met; empty if all are
 * @param other the first that is not about frequencies, or empty
 * @param leftOut the parts of the band that the route is not for
 */
record Obstacles(Message first, Message other, List<Band> leftOut) {
  static Obstacles of(Message obstacle) {
    return new Obstacles(obstacle, obstacle, List.of());
  }

  Obstacles and(Message why) {
    return new Obstacles(first.isEmpty() ? why : first, other.isEmpty() ? why : other, leftOut);
  }

  Obstacles andOutside(Source source, double fromMHz, double toMHz, Message why) {
    List<Band> more = new ArrayList<>(leftOut);
    if (source.lowMHz() < fromMHz) {
      more.add(new Band(source.lowMHz(), Math.min(fromMHz, source.highMHz())));
    }
    if (source.highMHz() > toMHz) {
      more.add(new Band(Math.max(toMHz, source.lowMHz()), source.highMHz()));
    }
    return new Obstacles(first.isEmpty() ? why : first, other, more);
  }

  /**
   * Opens the frequencies of a part. A left-out band shrinks only from its ends, and is not split.
   */
  Obstacles without(BandPart part) {
    List<Band> rest = new ArrayList<>();
    for (Band band : leftOut) {
      boolean bottom = part.lowMHz() <= band.lowMHz() && band.lowMHz() <= part.highMHz();
      boolean top = part.lowMHz() <= band.highMHz() && band.highMHz() <= part.highMHz();
      if (!(bottom && top)) {
        rest.add(
            new Band(
                bottom ? part.highMHz() : band.lowMHz(), top ? part.lowMHz() : band.highMHz()));
      }
    }
    return new Obstacles(rest.isEmpty() ? other : first, other, rest);
  }
}
