package org.rfcheck.quantity;

import static org.rfcheck.quantity.Unit.Scale.DECIBELS;
import static org.rfcheck.quantity.Unit.Scale.FIELD_LEVEL;
import static org.rfcheck.quantity.Unit.Scale.POWER_LEVEL;
import static org.rfcheck.quantity.Unit.Scale.RATIO;
import static org.rfcheck.quantity.Unit.level;
import static org.rfcheck.quantity.Unit.linear;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A kind of quantity, with its units and its allowed range. The range is far wider than real use,
 * yet narrow enough that a product of several quantities neither overflows nor underflows.
 *
 * @param least in the base unit, as is {@code most}
 */
record Dimension(String example, String range, double least, double most, List<Unit> units) {
  static final Dimension POWER =
      new Dimension(
          "20 dBm or 100 mW",
          "above zero, from -200 dBm to 120 dBm (1,000,000 kW)",
          1e-20,
          1e12,
          List.of(
              level("dBm", POWER_LEVEL, 0),
              level("dBW", POWER_LEVEL, 30),
              linear("pW", "1e-9"),
              linear("nW", "1e-6"),
              linear("uW", "1e-3"),
              linear("mW", "1"),
              linear("W", "1e3"),
              linear("kW", "1e6")));

  static final Dimension FREQUENCY =
      new Dimension(
          "2437 MHz or 2400-2483.5 MHz",
          "from 1 Hz to 10 THz",
          1e-6,
          1e7,
          List.of(
              linear("Hz", "1e-6"),
              linear("kHz", "1e-3"),
              linear("MHz", "1"),
              linear("GHz", "1e3"),
              linear("THz", "1e6")));

  static final Dimension DISTANCE =
      new Dimension(
          "20 cm",
          "0 mm, or from 0.001 mm to 1000 km",
          1e-3,
          1e9,
          List.of(
              linear("mm", "1"),
              linear("cm", "10"),
              linear("m", "1e3"),
              linear("km", "1e6"),
              linear("in", "25.4"),
              linear("ft", "304.8")));

  static final Dimension MEASURING_DISTANCE =
      new Dimension(
          "3 m",
          "above zero, from 0.001 mm to 1000 km",
          DISTANCE.least,
          DISTANCE.most,
          DISTANCE.units);

  static final Dimension GAIN =
      new Dimension(
          "3 dBi, or 2 numeric for a linear gain",
          "from -100 dBi to 100 dBi",
          -100,
          100,
          List.of(
              level("dBi", DECIBELS, 0),
              level("dBd", DECIBELS, Decibels.DIPOLE_DBI),
              level("numeric", RATIO, 0)));

  static final Dimension TOLERANCE_OR_LOSS =
      new Dimension(
          "1.5 dB",
          "from 0 dB to 100 dB, with no minus sign",
          0,
          100,
          List.of(level("dB", DECIBELS, 0)));

  static final Dimension ELECTRIC_FIELD =
      new Dimension(
          "33.4 dBuV/m or 12 V/m",
          "above zero, from 1e-12 V/m (-120 dBuV/m) to 1e7 V/m",
          1e-12,
          1e7,
          List.of(
              level("dBuV/m", FIELD_LEVEL, -120),
              level("dBmV/m", FIELD_LEVEL, -60),
              level("dBV/m", FIELD_LEVEL, 0),
              linear("uV/m", "1e-6"),
              linear("mV/m", "1e-3"),
              linear("V/m", "1"),
              linear("kV/m", "1e3")));

  static final Dimension MAGNETIC_FIELD =
      new Dimension(
          "0.5 A/m or 0.6 uT",
          "above zero, from 1e-12 A/m to 1e7 A/m",
          1e-12,
          1e7,
          List.of(
              level("dBuA/m", FIELD_LEVEL, -120),
              linear("uA/m", "1e-6"),
              linear("mA/m", "1e-3"),
              linear("A/m", "1"),
              tesla("nT", 1e-3),
              tesla("uT", 1),
              tesla("mT", 1e3)));

  static final Dimension DENSITY =
      new Dimension(
          "0.4 mW/cm2 or 4 W/m2",
          "above zero, from 1e-20 mW/cm2 to 1e9 mW/cm2",
          1e-20,
          1e9,
          List.of(
              linear("mW/cm2", "1"),
              linear("uW/cm2", "1e-3"),
              linear("W/cm2", "1e3"),
              linear("W/m2", "0.1"),
              linear("mW/m2", "1e-4")));

  static final Dimension SAR =
      new Dimension(
          "1.2 W/kg",
          "above zero, from 1e-12 W/kg to 1e6 W/kg",
          1e-12,
          1e6,
          List.of(linear("W/kg", "1"), linear("mW/g", "1"), linear("mW/kg", "1e-3")));

  static final Dimension DUTY_CYCLE =
      new Dimension(
          "25%, 1/4 or 0.25",
          "above 0% (at least 1e-10%) and at most 100%",
          1e-12,
          1,
          List.of(linear("%", "0.01"), linear("", "1")));

  static final Dimension FACTOR =
      new Dimension("2.56", "from 1 to 100", 1, 100, List.of(linear("", "1")));

  /**
   * If a pack declares a property in a unit of one of these kinds, a device may give it in any
   * other unit of that kind.
   */
  static final List<Dimension> CONVERTIBLE =
      List.of(POWER, FREQUENCY, DISTANCE, GAIN, ELECTRIC_FIELD, MAGNETIC_FIELD, DENSITY, SAR);

  private static final Map<String, String> SPELT_OUT =
      Map.ofEntries(
          Map.entry("dbmw", "dbm"),
          Map.entry("watt", "w"),
          Map.entry("watts", "w"),
          Map.entry("meter", "m"),
          Map.entry("meters", "m"),
          Map.entry("metre", "m"),
          Map.entry("metres", "m"),
          Map.entry("inch", "in"),
          Map.entry("inches", "in"),
          Map.entry("foot", "ft"),
          Map.entry("feet", "ft"),
          Map.entry("linear", "numeric"));

  /** The unit that was typed. Letter case is ignored, unless it could turn milli into mega. */
  Unit unit(String typed) {
    String symbol = SPELT_OUT.getOrDefault(typed.toLowerCase(Locale.ROOT), typed);
    for (Unit unit : units) {
      if (unit.symbol().equalsIgnoreCase(symbol)) {
        refuseMilliOrMega(typed, unit.symbol());
        return unit;
      }
    }
    String symbols =
        units.stream()
            .map(Unit::symbol)
            .filter(s -> !s.isEmpty())
            .collect(Collectors.joining(", "));
    if (symbols.isEmpty()) {
      throw new BadQuantityException("must be a plain number, such as " + example);
    }
    throw BadQuantityException.aboutUnit(
        (typed.isEmpty() ? "has no unit" : "has a unit that does not fit here")
            + "; write it like "
            + example
            + (units.size() > 1 ? " (units: " + symbols + ")" : ""));
  }

  double inRange(double value) {
    if (!(value >= least && value <= most)) {
      throw new BadQuantityException("is out of range; it must be " + range);
    }
    return value;
  }

  BadQuantityException unreadable() {
    return new BadQuantityException("cannot be read; write it like " + example);
  }

  private static Unit tesla(String symbol, double microtesla) {
    return linear(symbol, Double.toString(microtesla * FreeSpace.AMPS_PER_METRE_IN_MICROTESLA));
  }

  private static void refuseMilliOrMega(String typed, String symbol) {
    boolean milli = symbol.startsWith("mW") || symbol.startsWith("mV") || symbol.startsWith("mA");
    if (milli && typed.startsWith("M")) {
      throw new BadQuantityException(
          "could be milli or mega; write "
              + symbol
              + " for milli, or give a mega figure in "
              + (symbol.equals("mW") ? "kW" : symbol.substring(1)));
    }
    if (typed.equals("mHz")) {
      throw new BadQuantityException("could be millihertz or megahertz; write MHz, or use Hz");
    }
  }
}
