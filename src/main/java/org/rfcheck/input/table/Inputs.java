package org.rfcheck.input.table;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

  /** A band in one spelling, however it was typed. */
  static String spelt(Band band) {
    return DoubleStream.of(band.lowMHz(), band.highMHz())
        .distinct()
        .mapToObj(mhz -> BigDecimal.valueOf(mhz).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining("-", "", " MHz"));
  }
}
