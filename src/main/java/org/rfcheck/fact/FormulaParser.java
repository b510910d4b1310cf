package org.rfcheck.fact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula as a table prints it: numbers, names, {@code + - * / ^}, brackets, and the
 * functions sqrt, log10, min and max. All of it is decimal arithmetic, so 1/1500 is not zero.
 */
final class FormulaParser {
  /** A parsed formula, which asks for the value of each name in it. */
  interface Expression {
    double with(ToDoubleFunction<String> names);
  }

  private static final Pattern TOKEN =
      Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z][A-Za-z0-9]*|\\S)");

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();

  private FormulaParser(String text) {
    this.text = text;
    Matcher matcher =
        TOKEN.matcher(
            text.replace("²", "^2").replace('×', '*').replace('·', '*').replace('−', '-'));
    while (matcher.find()) {
      tokens.add(matcher.group(1));
    }
  }

  static Expression parse(String text) {
    FormulaParser parser = new FormulaParser(text);
    Expression expression = parser.sum();
    if (!parser.tokens.isEmpty()) {
      throw parser.unexpected(parser.tokens.remove());
    }
    return expression;
  }

  private Expression sum() {
    Expression left = product();
    while (nextIs("+") || nextIs("-")) {
      left =
          combine(left, tokens.remove().equals("+") ? (a, b) -> a + b : (a, b) -> a - b, product());
    }
    return left;
  }

  private Expression product() {
    Expression left = power();
    while (nextIs("*") || nextIs("/")) {
      left =
          combine(left, tokens.remove().equals("*") ? (a, b) -> a * b : (a, b) -> a / b, power());
    }
    return left;
  }

  private Expression power() {
    if (skip("-")) {
      Expression negated = power();
      return names -> -negated.with(names);
    }
    Expression base = operand();
    return skip("^") ? combine(base, StrictMath::pow, power()) : base;
  }

  private Expression operand() {
    if (tokens.isEmpty()) {
      throw mistake("stops short; a number or a name should come next");
    }
    String token = tokens.remove();
    if (token.equals("(")) {
      return followedBy(")", sum());
    }
    if (token.matches("\\.?\\d.*")) {
      double number = Double.parseDouble(token);
      return names -> number;
    }
    if (!token.matches("[A-Za-z].*")) {
      throw unexpected(token);
    }
    return skip("(") ? followedBy(")", function(token)) : names -> names.applyAsDouble(token);
  }

  private Expression function(String name) {
    Expression first = sum();
    return switch (name) {
      case "sqrt" -> names -> Math.sqrt(first.with(names));
      case "log10" -> names -> StrictMath.log10(first.with(names));
      case "min" -> combine(followedBy(",", first), Math::min, sum());
      case "max" -> combine(followedBy(",", first), Math::max, sum());
      default ->
          throw mistake("uses " + name + "(...); the functions are sqrt, log10, min and max");
    };
  }

  private Expression followedBy(String token, Expression expression) {
    if (!skip(token)) {
      throw tokens.isEmpty() ? mistake("lacks a `" + token + "`") : unexpected(tokens.remove());
    }
    return expression;
  }

  private static Expression combine(
      Expression left, DoubleBinaryOperator operator, Expression right) {
    return names -> operator.applyAsDouble(left.with(names), right.with(names));
  }

  private boolean nextIs(String token) {
    return token.equals(tokens.peek());
  }

  private boolean skip(String token) {
    boolean found = nextIs(token);
    if (found) {
      tokens.remove();
    }
    return found;
  }

  private IllegalArgumentException unexpected(String token) {
    return mistake(
        token.equals(",")
            ? "has a comma; write a decimal point, as in 2.5, and no thousands separator"
            : "has `" + token + "` where it makes no sense; write a product with *, as in 0.5 * f");
  }

  private IllegalArgumentException mistake(String what) {
    return new IllegalArgumentException("the formula \"" + text + "\" " + what);
  }
}
