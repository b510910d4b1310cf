package org.rfcheck.reader.row;

import static org.rfcheck.quantity.QuantityParser.PLAIN;

import java.util.EnumMap;
import java.util.Map;
import org.rfcheck.quantity.Aperture;
import org.rfcheck.quantity.Band;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Key;

/** Tells a dish from any other antenna that has a diameter, and names its regions. */
public final class Dishes {
  /** An antenna with less gain has no beam that the formulas of a dish describe. */
  private static final double LEAST_DBI = 20;

  private Dishes() {}

  /** The values, with no diameter or efficiency unless the gain is that of such a dish. */
  public static Map<Key, String> vetted(Map<Key, String> values) {
    Map<Key, String> kept = new EnumMap<>(values);
    if (!isDish(values)) {
      kept.remove(Key.DIAMETER);
      kept.remove(Key.EFFICIENCY);
    }
    return kept;
  }

  static boolean isDish(Map<Key, String> values) {
    String diameter = values.get(Key.DIAMETER);
    String gain = values.getOrDefault(Key.GAIN, "unknown");
    if (diameter == null || gain.equals("unknown") || PLAIN.gain(gain).dbi() < LEAST_DBI) {
      return false;
    }
    double cm = PLAIN.measuringDistance(diameter).cm();
    double numeric = PLAIN.gain(gain).numeric();
    Band band = PLAIN.band(values.getOrDefault(Key.FREQUENCY, ""));
    return Aperture.of(cm, band.highMHz(), numeric).efficiency() <= 1
        && Aperture.of(cm, band.lowMHz(), numeric).efficiency() >= Aperture.LEAST_EFFICIENCY;
  }

  /** The finding that a label names, for a figure of some unit on the axis; or empty. */
  public static String region(Column label, Family family) {
    String words = label.words().replace(" ", "");
    boolean near = words.contains("nearfield");
    boolean far = words.contains("farfield");
    if (words.matches(".*(?:offaxis|transition|sub|feed|ground|limit|margin|safe).*")) {
      return "";
    }
    if (family == Family.LENGTH) {
      return near == far ? "" : near ? "dish-near-field-end" : "dish-far-field-start";
    }
    if (family != Family.DENSITY || near == far) {
      return family == Family.DENSITY && words.contains("surface") ? "dish-surface" : "";
    }
    return near ? "dish-near-field" : "dish-far-field";
  }
}
