package org.rfcheck.fact;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.rfcheck.text.Figures;

/**
 * A limit as the law prints it, such as {@code 824/f}. It gives the limit's value and its text in
 * the exhibit, so the two cannot differ. {@code f} is the frequency in MHz and {@code fGHz} the
 * same in GHz; {@code where} defines any other name.
 */
public final class Formula {
  private static final Map<String, FormulaParser.Expression> PARSED = new ConcurrentHashMap<>();
  private static final Map<String, String> PRINTED = new ConcurrentHashMap<>();

  /** A name in a formula: no function, and not the exponent of a number. */
  private static final Pattern NAME =
      Pattern.compile("(?<![\\w.])[A-Za-z][A-Za-z0-9]*+(?!\\s*\\()");

  private static final int SAMPLES = 8;
  private static final int REFINEMENTS = 80;
  private static final double NEARBY = 1e-7;

  private final Supplier<String> text;
  private final FormulaParser.Expression expression;
  private final Map<String, Formula> names;

  private Formula(
      Supplier<String> text, FormulaParser.Expression expression, Map<String, Formula> names) {
    this.text = text;
    this.expression = expression;
    this.names = names;
  }

  public static Formula formula(String text) {
    return new Formula(() -> text, PARSED.computeIfAbsent(text, FormulaParser::parse), Map.of());
  }

  static Formula constant(double value) {
    return new Formula(() -> Figures.plain(value), names -> value, Map.of());
  }

  /**
   * Defines a name by a formula, which may use the other names. A later definition replaces an
   * earlier.
   */
  public Formula where(String name, Formula definition) {
    Map<String, Formula> more = new LinkedHashMap<>(names);
    more.put(name, definition);
    definition.names.forEach(more::putIfAbsent);
    return new Formula(text, expression, more);
  }

  public Formula where(String name, String definition) {
    return where(name, formula(definition));
  }

  public Formula where(String name, double value) {
    return where(name, constant(value));
  }

  /** Its value at a frequency. */
  public double at(double mhz) {
    return expression.with(name -> valueOf(name, this, mhz, 0));
  }

  /** Defines a name only if the formula uses it and has not defined it. */
  Formula withDefault(String name, double value) {
    return !names.containsKey(name) && uses(name) ? where(name, value) : this;
  }

  /** Whether it, or any of its definitions, holds a name. */
  public boolean uses(String name) {
    String all = text.get();
    for (int at = all.indexOf(name); at >= 0; at = all.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || !Character.isLetterOrDigit(all.charAt(at - 1)))
          && (end == all.length() || !Character.isLetterOrDigit(all.charAt(end)))) {
        return true;
      }
    }
    return names.values().stream().anyMatch(definition -> definition.uses(name));
  }

  String written() {
    return text.get();
  }

  boolean isNumber() {
    return text.get().chars().allMatch(c -> c == '.' || Character.isDigit(c));
  }

  Formula times(double factor) {
    return new Formula(
        () -> Figures.plain(factor) + " * (" + text.get() + ")",
        values -> factor * expression.with(values),
        names);
  }

  /** The frequency in a range at which it is least. That can lie inside the range. */
  double leastMHz(double low, double high) {
    if (low == high) {
      return low;
    }
    double step = (high - low) / SAMPLES;
    double best = low;
    double least = at(low);
    for (int i = 1; i <= SAMPLES; i++) {
      double mhz = i == SAMPLES ? high : low + i * step;
      double value = at(mhz);
      if (!(value >= least) && !Double.isNaN(least)) {
        best = mhz;
        least = value;
      }
    }
    double from = Math.max(low, best - step);
    double to = Math.min(high, best + step);
    boolean fallsFurther =
        at(best + (from - best) * NEARBY) < least || at(best + (to - best) * NEARBY) < least;
    return fallsFurther ? refine(from, to) : best;
  }

  private double refine(double low, double high) {
    double from = low;
    double to = high;
    for (int i = 0; i < REFINEMENTS; i++) {
      double third = (to - from) / 3;
      if (at(from + third) < at(to - third)) {
        to -= third;
      } else {
        from += third;
      }
    }
    return (from + to) / 2;
  }

  private double valueOf(String name, Formula in, double mhz, int depth) {
    Formula definition = names.get(name);
    if (definition != null && depth > names.size()) {
      throw new BadValueException(
          in.written(),
          "`" + name + "` is defined by itself in the formula \"" + text.get() + "\"");
    }
    if (definition != null) {
      return definition.expression.with(inner -> valueOf(inner, definition, mhz, depth + 1));
    }
    return switch (name) {
      case "f" -> mhz;
      case "fGHz" -> mhz / 1000;
      default ->
          throw new BadValueException(
              in.written(),
              "the formula \""
                  + in.written()
                  + "\" uses `"
                  + name
                  + "`; use f (MHz), fGHz, R (m), or a name given with where(...)");
    };
  }

  /** The formula alone, as it is printed: 180/f². */
  public String printed() {
    String typed = text.get();
    // Most formulas are a bare number, and this runs for every finding.
    boolean bare = typed.indexOf('^') < 0 && typed.indexOf('*') < 0 && typed.indexOf('(') < 0;
    return bare ? typed : PRINTED.computeIfAbsent(typed, Formula::print);
  }

  private static String print(String typed) {
    return typed
        .replaceAll("\\^2(?![\\d.])", "²")
        .replace("*", "×")
        .replaceAll("sqrt\\(([\\w.]+)\\)", "√$1")
        .replace("sqrt(", "√(");
  }

  /**
   * The formula at a frequency with its values put in, then the same for each name that is worked
   * out.
   */
  String filledIn(double mhz) {
    Map<String, String> steps = new LinkedHashMap<>();
    StringJoiner all =
        new StringJoiner(
            "; ",
            filledIn(text.get(), mhz, steps)
                + " = "
                + Figures.plain(at(mhz))
                + (steps.isEmpty() ? "" : ", where "),
            "");
    steps.forEach((name, step) -> all.add(name + " = " + step));
    return all.toString();
  }

  private String filledIn(String formula, double mhz, Map<String, String> steps) {
    return print(
        NAME.matcher(formula)
            .replaceAll(
                found -> {
                  String name = found.group();
                  double value = valueOf(name, this, mhz, 0);
                  String figure = Figures.plain(value);
                  Formula definition = names.get(name);
                  if (definition != null
                      && !definition.isNumber()
                      && steps.putIfAbsent(name, "") == null) {
                    steps.put(name, filledIn(definition.text.get(), mhz, steps) + " = " + figure);
                  }
                  return value < 0 ? "(" + figure + ")" : figure;
                }));
  }

  /** The formula with all that its names stand for. */
  @Override
  public String toString() {
    StringJoiner all = new StringJoiner(", ", printed() + ", where ", "").setEmptyValue(printed());
    names.forEach((name, definition) -> all.add(name + " = " + definition.printed()));
    return all.toString();
  }
}
