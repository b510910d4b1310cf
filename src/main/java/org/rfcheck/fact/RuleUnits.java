package org.rfcheck.fact;

import java.util.Map;
import java.util.TreeSet;
import org.rfcheck.quantity.FreeSpace;

/** The units that rules may name, and the steps between those of one kind. */
final class RuleUnits {
  private record Unit(String kind, double size) {}

  private static final Map<String, Unit> UNITS =
      Map.ofEntries(
          Map.entry("mW/cm2", new Unit("density", 10)),
          Map.entry("W/m2", new Unit("density", 1)),
          Map.entry("mW", new Unit("power", 1)),
          Map.entry("W", new Unit("power", 1000)),
          Map.entry("V/m", new Unit("E", 1)),
          Map.entry("A/m", new Unit("H", 1)),
          Map.entry("uT", new Unit("H", FreeSpace.AMPS_PER_METRE_IN_MICROTESLA)),
          Map.entry("W/kg", new Unit("SAR", 1)),
          Map.entry("mm", new Unit("distance", 1)),
          Map.entry("cm", new Unit("distance", 10)),
          Map.entry("m", new Unit("distance", 1000)),
          Map.entry("MHz", new Unit("frequency", 1)),
          Map.entry("GHz", new Unit("frequency", 1000)),
          Map.entry("dBi", new Unit("gain", 1)),
          Map.entry("%", new Unit("number", 1)),
          Map.entry("1", new Unit("number", 100)));

  private RuleUnits() {}

  static String known(String name) {
    unit(name);
    return name;
  }

  static boolean isField(String name) {
    return name.equals("V/m") || name.equals("A/m") || name.equals("uT");
  }

  /** What a factor on the power does to a figure in this unit. */
  static double scale(double powerFactor, String name) {
    return isField(name) ? Math.sqrt(powerFactor) : powerFactor;
  }

  static double convert(double value, String from, String to) {
    if (from.equals(to)) {
      return value;
    }
    if (!unit(from).kind().equals(unit(to).kind())) {
      throw new BadValueException(
          from, "a figure in " + from + " is used where one in " + to + " is needed");
    }
    return value * unit(from).size() / unit(to).size();
  }

  private static Unit unit(String name) {
    Unit unit = UNITS.get(name);
    if (unit == null) {
      throw new BadValueException(
          name,
          "\""
              + name
              + "\" is not a unit; use one of "
              + String.join(", ", new TreeSet<>(UNITS.keySet())));
    }
    return unit;
  }
}
