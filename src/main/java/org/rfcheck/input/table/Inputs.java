package org.rfcheck.input.table;

import java.util.Map;
import org.rfcheck.quantity.Band;

/**
 * One entry's figures, as a device file gives them.
 *
 * @param strength its radiated power over the square of its distance, in decibels; it serves only
 *     to tell which of an antenna's rows is the strongest
 */
record Inputs(Entry entry, Map<Key, String> values, Band band, double strength) {
  /** Unique in its table. */
  String place() {
    return entry.place();
  }
}
