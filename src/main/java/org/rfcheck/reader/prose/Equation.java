package org.rfcheck.reader.prose;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Decibels;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.quantity.Units;

/**
 * The left side of an equation, where it is plain arithmetic.
 *
 * @param from where it begins in its text
 * @param numbers as printed, in order
 * @param shape its signs, with {@code n} for each number and without brackets, as in {@code n/n*√n}
 */
public record Equation(
    int from, String text, List<Token> tokens, List<BigDecimal> numbers, String shape) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)\\s*+(?:(?<number>"
              + Prose.UNSIGNED
              + ")(?:\\s?(?<unit>"
              + Prose.UNIT
              + "|\\((?:"
              + Prose.UNIT
              + ")\\)))?|(?<raised>⁻?[⁰¹²³⁴-⁹]+)|(?<sign>[-+*/^()\\[\\]{}×·∙•⋅÷√π]|sqrt|pi\\b|log(?:10|₁₀)?|lg|x(?![a-z])|\\.(?= ?[\\[(√])))");

  private static final int LONGEST = 400;

  /** A sign, or {@code n} for a number, which has its place in the text. */
  public record Token(char sign, int from, int to, String unit, BigDecimal number) {}

  /** The arithmetic that a text ends in, unless that is only the end of a formula with letters. */
  static Optional<Equation> endOf(String text, int start, int end) {
    for (int from = Math.max(start, end - LONGEST); from < end; from++) {
      if (text.charAt(from) != ' ' && (from == start || " :".indexOf(text.charAt(from - 1)) >= 0)) {
        Optional<Equation> found = whole(text, from, end);
        if (found.isPresent()) {
          return text.substring(start, from).matches("(?s).*[-+*/^(\\[×·√\\d]\\s*")
                  || found.get().shape.matches("\\+.*|-?n|n?π")
              ? Optional.empty()
              : found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Equation> whole(String text, int from, int end) {
    List<Token> tokens = new ArrayList<>();
    Matcher next = TOKEN.matcher(text);
    int at = from;
    for (; next.region(at, end).lookingAt(); at = next.end()) {
      if (next.group("number") != null) {
        String unit = next.group("unit") == null ? "" : Units.spelt(next.group("unit"));
        Optional<PrintedNumber> number =
            PrintedNumber.parse(Prose.digits(next.group("number")).replace(',', '.'));
        if (number.isEmpty()) {
          return Optional.empty();
        }
        tokens.add(new Token('n', next.start("number"), next.end(), unit, number.get().digits()));
      } else if (next.group("raised") != null) {
        tokens.add(new Token('^', at, at, "", BigDecimal.ZERO));
        tokens.add(
            new Token(
                'n',
                at,
                next.end(),
                "",
                new BigDecimal(Units.plain(next.group("raised")).replace('−', '-'))));
      } else {
        tokens.add(new Token(sign(next.group("sign")), at, next.end(), "", BigDecimal.ZERO));
      }
    }
    Equation equation =
        new Equation(
            from,
            Cell.tidy(text.substring(from, end)),
            tokens,
            tokens.stream().filter(token -> token.sign() == 'n').map(Token::number).toList(),
            tokens.stream()
                .map(token -> String.valueOf(token.sign()))
                .collect(Collectors.joining())
                .replaceAll("[()]", ""));
    return Optional.of(equation)
        .filter(
            e ->
                text.substring(
                            e.tokens.isEmpty() ? from : e.tokens.get(e.tokens.size() - 1).to(), end)
                        .isBlank()
                    && Double.isFinite(e.value()));
  }

  private static char sign(String typed) {
    return switch (typed.toLowerCase(Locale.ROOT)) {
      case "×", "·", "∙", "•", "⋅", "x", "." -> '*';
      case "÷" -> '/';
      case "[", "{" -> '(';
      case "]", "}" -> ')';
      case "sqrt" -> '√';
      case "pi" -> 'π';
      default -> typed.toLowerCase(Locale.ROOT).charAt(0);
    };
  }

  public double value() {
    return valueWith(-1, number -> number);
  }

  /** Whether it adds up quotients, as a sum of ratios does. */
  public boolean addsQuotients() {
    return shape.matches("n/n(?:\\+n/n)+");
  }

  /** What it adds up, if it is a sum. */
  public List<Double> terms() {
    return new Reader(-1, number -> number, false).terms();
  }

  /**
   * What it may also mean: labs leave out the brackets of a divisor, or write MHz for GHz, and a
   * root or a square can be lost in print.
   */
  public List<Double> otherReadings() {
    List<Double> readings =
        new ArrayList<>(List.of(new Reader(-1, number -> number, true).whole()));
    int last =
        IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).sign() == 'n').max().orElse(0);
    if (shape.matches("n/n\\*?n|n\\*n/n")) {
      readings.add(valueWith(last, Math::sqrt));
    }
    if (shape.contains("√") && tokens.get(last).number().doubleValue() > 100) {
      readings.add(valueWith(last, mhz -> mhz / 1000));
    }
    if (shape.matches("[^^]*/n\\*?[πn]\\*?n")) {
      readings.add(new Reader(last, cm -> cm * cm, true).whole());
    }
    if (shape.contains("π") && tokens.get(last).number().toPlainString().matches("\\d+2")) {
      readings.add(valueWith(last, pasted -> Math.pow(Math.floor(pasted / 10), 2)));
    }
    if (shape.matches("n(?:\\+n)+")
        && tokens.stream().allMatch(token -> token.sign() == '+' || token.unit().equals("dBm"))) {
      readings.add(terms().stream().mapToDouble(Decibels::toRatio).sum());
    }
    return readings;
  }

  /** How far the rounding of its numbers may move it. */
  public double uncertainty() {
    return IntStream.range(0, tokens.size())
        .filter(i -> tokens.get(i).number().scale() > 1)
        .mapToDouble(
            i ->
                Math.abs(
                    valueWith(i, number -> number + tokens.get(i).number().ulp().doubleValue() / 2)
                        - value()))
        .sum();
  }

  private double valueWith(int changed, DoubleUnaryOperator change) {
    return new Reader(changed, change, false).whole();
  }

  /** Works the tokens out from left to right. What does not parse is NaN. */
  private final class Reader {
    private final int changed;
    private final DoubleUnaryOperator change;
    private final boolean wideDivisor;
    private int at;

    Reader(int changed, DoubleUnaryOperator change, boolean wideDivisor) {
      this.changed = changed;
      this.change = change;
      this.wideDivisor = wideDivisor;
    }

    double whole() {
      double value = sum();
      return at == tokens.size() ? value : Double.NaN;
    }

    private double sum() {
      return terms().stream().mapToDouble(Double::doubleValue).sum();
    }

    List<Double> terms() {
      List<Double> terms = new ArrayList<>();
      take("+");
      do {
        terms.add(product());
      } while (take("+") || sees("-"));
      return terms;
    }

    private double product() {
      double value = touching();
      while (sees("*/")) {
        value =
            take("*")
                ? value * touching()
                : take("/") && wideDivisor ? value / product() : value / touching();
      }
      return value;
    }

    /** Factors with no sign between them, as in 4π. */
    private double touching() {
      double value = power();
      while (sees("π√(l") || (sees("n") && tokens.get(at - 1).sign() == 'π')) {
        value *= power();
      }
      return value;
    }

    private double power() {
      if (take("-")) {
        return -power();
      }
      if (take("√")) {
        return Math.sqrt(power());
      }
      if (take("l")) {
        return Math.log10(power());
      }
      double base = atom();
      return take("^") ? Math.pow(base, power()) : base;
    }

    private double atom() {
      if (take("(")) {
        double inner = sum();
        return take(")") ? inner : Double.NaN;
      }
      if (take("n")) {
        Token token = tokens.get(at - 1);
        double number = token.number().doubleValue() / (token.unit().equals("%") ? 100 : 1);
        return at - 1 == changed ? change.applyAsDouble(number) : number;
      }
      return take("π") ? Math.PI : Double.NaN;
    }

    private boolean sees(String signs) {
      return at < tokens.size() && signs.indexOf(tokens.get(at).sign()) >= 0;
    }

    private boolean take(String signs) {
      boolean seen = sees(signs);
      at += seen ? 1 : 0;
      return seen;
    }
  }
}
