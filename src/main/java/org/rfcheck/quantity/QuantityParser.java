package org.rfcheck.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads quantities as labs write them, for every file format. Each method gives a value inside its
 * stated range or throws {@link BadQuantityException}.
 */
public final class QuantityParser {
  /** For text that stands alone and must carry its unit, as in a device file. */
  public static final QuantityParser PLAIN = new QuantityParser("", DecimalMark.UNKNOWN);

  private static final int MAX_LENGTH = 200;
  private static final double CONTACT_MM = 5;
  private static final Set<String> NO_VALUE_MARKS = Set.of("n/a", "n.a.", "/", "-", "--", "---");
  private static final Pattern RANGE_SIGN =
      Pattern.compile("(?<=[^eE])-|~|to", Pattern.CASE_INSENSITIVE);
  private static final Pattern TOLERANCE_WORDS =
      Pattern.compile("(?:tune[- ]?up|tolerance|tol\\.?)[ :]*", Pattern.CASE_INSENSITIVE);
  private static final Pattern TWO_UNITS = Pattern.compile("([^(]+)\\(([^()]*\\d[^()]*)\\)");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final String impliedUnit;
  private final DecimalMark mark;

  /**
   * A parser for a table's column.
   *
   * @param impliedUnit the unit of a number that has none, from the column's heading; or empty
   */
  public QuantityParser(String impliedUnit, DecimalMark mark) {
    this.impliedUnit = TypedAmount.bare(SignNormaliser.plain(impliedUnit));
    this.mark = mark;
  }

  /** Whether the text is one of the ways to say that there is no value, such as N/A. */
  public static boolean isNothing(String text) {
    return text.length() <= 8
        && NO_VALUE_MARKS.contains(SignNormaliser.plain(text).toLowerCase(Locale.ROOT));
  }

  /** A conducted or radiated power, perhaps with its tolerance: {@code 8±1 dBm}. */
  public StatedPower power(String typed) {
    String text = withoutLeading('<', plain(typed));
    int sign = text.indexOf('±');
    if (sign < 0) {
      return new StatedPower(new Power(valueInOneOrTwoUnits(text, Dimension.POWER)), null);
    }
    String before = TOLERANCE_WORDS.matcher(text.substring(0, sign)).replaceAll("");
    TypedAmount nominal = amount(before.replaceAll("^\\(|[ ,;(]+$", ""), Dimension.POWER);
    TypedAmount tolerance = amount(text.substring(sign + 1), Dimension.POWER);
    boolean inDb = tolerance.unit().equalsIgnoreCase("dB");
    nominal = nominal.withDefaultUnit(inDb ? "" : tolerance.unit()).withDefaultUnit(impliedUnit);
    Power power = new Power(value(nominal, Dimension.POWER));
    return new StatedPower(power, toleranceDb(tolerance, nominal, power));
  }

  /** One frequency, or a range whose unit may stand once or at both ends. */
  public Band band(String typed) {
    String text = plain(typed);
    Matcher sign = RANGE_SIGN.matcher(text);
    if (TypedAmount.of(text).isPresent() || !sign.find()) {
      double mhz = value(text, Dimension.FREQUENCY);
      return new Band(mhz, mhz);
    }
    TypedAmount high = amount(text.substring(sign.end()), Dimension.FREQUENCY);
    TypedAmount low = amount(text.substring(0, sign.start()), Dimension.FREQUENCY);
    double lowMHz = value(low.withDefaultUnit(high.unit()), Dimension.FREQUENCY);
    double highMHz = value(high, Dimension.FREQUENCY);
    if (lowMHz > highMHz) {
      throw new BadQuantityException("runs backwards; put the lower frequency first");
    }
    return new Band(lowMHz, highMHz);
  }

  /**
   * A separation, which may be zero. "At least 20 cm" is read as 20 cm, which gives the higher
   * exposure.
   */
  public Distance distance(String typed) {
    String text = plain(typed);
    boolean lessThan = text.startsWith("<");
    TypedAmount term =
        amount(withoutLeading(lessThan ? '<' : '>', text), Dimension.DISTANCE)
            .withDefaultUnit(impliedUnit);
    boolean zero = term.figure(Dimension.DISTANCE.unit(term.unit()), mark).signum() == 0;
    double mm = zero ? 0 : value(term, Dimension.DISTANCE);
    if (lessThan && mm > CONTACT_MM) {
      throw new BadQuantityException(
          "does not say how near a person can come; give the least distance");
    }
    return new Distance(mm);
  }

  /**
   * The distance of a measurement. It has to be above zero, and may not be a bound such as "at
   * least".
   */
  public Distance measuringDistance(String typed) {
    return new Distance(value(plain(typed), Dimension.MEASURING_DISTANCE));
  }

  public Gain gain(String typed) {
    return new Gain(valueInOneOrTwoUnits(withoutLeading('<', plain(typed)), Dimension.GAIN));
  }

  /** A tune-up tolerance in dB, with or without its ±. */
  public double tuneUpDb(String typed) {
    return value(withoutLeading('±', plain(typed)), Dimension.TOLERANCE_OR_LOSS);
  }

  /** A loss in dB. */
  public double lossDb(String typed) {
    return value(plain(typed), Dimension.TOLERANCE_OR_LOSS);
  }

  /** An electric field in V/m. */
  public double electricField(String typed) {
    return value(withoutLeading('<', plain(typed)), Dimension.ELECTRIC_FIELD);
  }

  /** A magnetic field in A/m. */
  public double magneticField(String typed) {
    return value(withoutLeading('<', plain(typed)), Dimension.MAGNETIC_FIELD);
  }

  /** A power density in mW/cm². */
  public double density(String typed) {
    return value(withoutLeading('<', plain(typed)), Dimension.DENSITY);
  }

  /**
   * A figure in a unit that a pack has chosen. Another unit of the same kind is converted, if the
   * kind is one that device files know.
   */
  public double inUnit(String typed, String unit) {
    String bare = TypedAmount.bare(SignNormaliser.plain(unit));
    for (Dimension kind : Dimension.CONVERTIBLE) {
      for (Unit wanted : kind.units()) {
        if (wanted.symbol().equals(bare)) {
          TypedAmount term = amount(plain(typed), kind);
          Unit given = kind.unit(term.unit());
          BigDecimal figure = term.figure(given, mark);
          return given.equals(wanted)
              ? figure.doubleValue()
              : wanted.fromBase(given.toBase(figure));
        }
      }
    }
    Unit only = Unit.linear(bare.equals("1") ? "" : bare, "1");
    return value(
        plain(typed),
        new Dimension(
            ("5 " + only.symbol()).strip(), "from -1e12 to 1e12", -1e12, 1e12, List.of(only)));
  }

  /** A specific absorption rate in W/kg. */
  public double sar(String typed) {
    return value(withoutLeading('<', plain(typed)), Dimension.SAR);
  }

  /** A share of the time, above 0 and at most 1. */
  public double dutyCycle(String typed) {
    String text = withoutLeading('<', plain(typed));
    Dimension duty = Dimension.DUTY_CYCLE;
    int slash = text.indexOf('/');
    if (slash >= 0) {
      TypedAmount on = amount(text.substring(0, slash), duty);
      TypedAmount period = amount(text.substring(slash + 1), duty);
      if (!on.unit().isEmpty() || !period.unit().isEmpty()) {
        throw duty.unreadable();
      }
      BigDecimal whole = period.figure(duty.unit(""), mark);
      if (whole.signum() <= 0) {
        throw duty.unreadable();
      }
      return duty.inRange(
          on.figure(duty.unit(""), mark).divide(whole, MathContext.DECIMAL128).doubleValue());
    }
    TypedAmount term = amount(text, duty).withDefaultUnit(impliedUnit);
    Unit unit = duty.unit(term.unit());
    double share = unit.toBase(term.figure(unit, mark));
    if (term.unit().isEmpty() && share > 1 && share <= 100) {
      throw new BadQuantityException("is more than 1; if you mean " + text + "%, add the % sign");
    }
    return duty.inRange(share);
  }

  /** A plain factor of 1 or more. */
  public double factor(String typed) {
    return value(plain(typed), Dimension.FACTOR);
  }

  /** A printed result with its digits kept, but with a decimal point; empty if it is no number. */
  public Optional<String> printed(String typed, String unit) {
    Unit in =
        unit.regionMatches(true, 0, "dB", 0, 2)
            ? Unit.level(unit, Unit.Scale.DECIBELS, 0)
            : Unit.linear(unit, "1");
    return Optional.of(typed)
        .filter(text -> text.length() <= MAX_LENGTH)
        .flatMap(text -> TypedAmount.of(SignNormaliser.plain(text)))
        .filter(term -> term.unit().isEmpty())
        .map(term -> term.printed(in, mark));
  }

  private double toleranceDb(TypedAmount tolerance, TypedAmount nominal, Power power) {
    boolean level = Dimension.POWER.unit(nominal.unit()).isLogarithmic();
    if (tolerance.unit().isEmpty() && !level) {
      throw BadQuantityException.aboutUnit(
          "has a tolerance that could be in dB or in " + nominal.unit() + "; add its unit");
    }
    TypedAmount stated = tolerance.withDefaultUnit("dB");
    if (stated.unit().equalsIgnoreCase("dB")) {
      return value(stated, Dimension.TOLERANCE_OR_LOSS);
    }
    Unit unit = Dimension.POWER.unit(stated.unit());
    if (unit.isLogarithmic() != level) {
      throw BadQuantityException.aboutUnit("mixes two kinds of unit; give the tolerance in dB");
    }
    BigDecimal figure = stated.figure(unit, mark);
    return Dimension.TOLERANCE_OR_LOSS.inRange(
        level
            ? figure.doubleValue()
            : Decibels.fromRatio(1 + unit.toBase(figure) / power.milliwatts()));
  }

  /**
   * Reads a quantity that may be given in two units, as in {@code 1.995 (3 dBi)}. The two figures
   * have to agree, and the higher counts.
   */
  private double valueInOneOrTwoUnits(String text, Dimension dimension) {
    Matcher twice = TWO_UNITS.matcher(text);
    if (!text.endsWith(")") || !twice.matches()) {
      return value(text, dimension);
    }
    TypedAmount first = amount(twice.group(1), dimension).withDefaultUnit(impliedUnit);
    TypedAmount second = amount(twice.group(2), dimension);
    first = first.withDefaultUnit(counterpartUnit(second, dimension));
    second = second.withDefaultUnit(counterpartUnit(first, dimension));
    double higher = Math.max(value(first, dimension), value(second, dimension));
    if (roundingBound(first, dimension, -1) > roundingBound(second, dimension, 1)
        || roundingBound(second, dimension, -1) > roundingBound(first, dimension, 1)) {
      throw BadQuantityException.aboutUnit(
          "gives two figures that disagree, read as "
              + first.unit()
              + " and "
              + second.unit()
              + "; keep the right one, with its unit");
    }
    return higher;
  }

  /**
   * The unit to assume for a bare figure: linear if the other figure is in decibels, and decibels
   * if the other is linear.
   */
  private static String counterpartUnit(TypedAmount other, Dimension dimension) {
    if (other.unit().isEmpty()) {
      return "";
    }
    boolean level = dimension.unit(other.unit()).isLogarithmic();
    if (dimension.equals(Dimension.GAIN)) {
      return level ? "numeric" : "dBi";
    }
    return level ? "mW" : "dBm";
  }

  /** The least (-1) or greatest (1) value that rounds to the typed digits. */
  private double roundingBound(TypedAmount term, Dimension dimension, int side) {
    Unit unit = dimension.unit(term.unit());
    BigDecimal figure = term.figure(unit, mark);
    return unit.toBase(figure.add(figure.ulp().multiply(HALF).multiply(BigDecimal.valueOf(side))));
  }

  private double value(String text, Dimension dimension) {
    return value(amount(text, dimension), dimension);
  }

  private double value(TypedAmount term, Dimension dimension) {
    Unit unit = dimension.unit(term.withDefaultUnit(impliedUnit).unit());
    return dimension.inRange(unit.toBase(term.figure(unit, mark)));
  }

  private static TypedAmount amount(String text, Dimension dimension) {
    return TypedAmount.of(text).orElseThrow(dimension::unreadable);
  }

  private static String plain(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw BadQuantityException.aboutUnit("is too long; give one figure and its unit");
    }
    return SignNormaliser.plain(typed);
  }

  private static String withoutLeading(char sign, String text) {
    return !text.isEmpty() && text.charAt(0) == sign ? text.substring(1) : text;
  }
}
