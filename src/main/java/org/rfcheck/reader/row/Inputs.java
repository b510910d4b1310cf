package org.rfcheck.reader.row;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Band;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.layout.Entry;
import org.rfcheck.reader.layout.Key;

/**
 * One row's inputs.
 *
 * @param values those that count for the verdict, as a device file gives them
 * @param options for each input, every value that the lab may have worked with, the likeliest first
 * @param missing the inputs that nothing gives, for which {@code values} has a stand-in
 * @param guess an input for which the lab may have worked with still another value, if there is one
 * @param eirpDbm at 0 dBi if the gain is unknown, and minus infinity with no power
 * @param conductedDbm null if only a radiated power is given
 * @param probes its fields, where they were measured position by position
 */
public record Inputs(
    Entry entry,
    Map<Key, String> values,
    Map<Key, List<String>> options,
    Set<Key> missing,
    @Nullable Guess guess,
    double eirpDbm,
    @Nullable Double conductedDbm,
    List<ProbeReading> probes) {

  /** An input that the row does not state, and why it may be wrong. */
  public record Guess(Key key, String why) {}

  /** Unique in its document. */
  public String place() {
    Cell first = entry.items().get(0).cell();
    return entry.place() + " " + entry.line() + " " + first.place().column() + " " + first.offset();
  }

  public Band band() {
    return QuantityParser.PLAIN.band(values.getOrDefault(Key.FREQUENCY, ""));
  }

  /**
   * Its radiated power over the square of its distance, in decibels. It tells which of an antenna's
   * rows is the strongest. A measurement that stands in for the power tells that in its place.
   */
  public double strength() {
    for (Key key :
        List.of(Key.MEASURED_DENSITY, Key.MEASURED_SAR, Key.MEASURED_H, Key.MEASURED_E)) {
      if (values.containsKey(key) && (key == Key.MEASURED_DENSITY || !entry.hasPower())) {
        return Decibels.fromRatio(size(key, values.get(key)));
      }
    }
    double share = QuantityParser.PLAIN.dutyCycle(values.getOrDefault(Key.DUTY_CYCLE, "1"));
    double mm =
        Math.max(1, QuantityParser.PLAIN.distance(values.getOrDefault(Key.DISTANCE, "")).mm());
    return eirpDbm + Decibels.fromRatio(share / (mm * mm));
  }

  /** The number in a measurement or a tolerance. */
  public static double size(Key key, String text) {
    return (Double) Quantities.value(key, QuantityParser.PLAIN, text);
  }

  /** A band in one spelling, however it was typed. */
  public static String spelt(Band band) {
    return DoubleStream.of(band.lowMHz(), band.highMHz())
        .distinct()
        .mapToObj(mhz -> BigDecimal.valueOf(mhz).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining("-", "", " MHz"));
  }
}
