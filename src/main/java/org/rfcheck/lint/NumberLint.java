package org.rfcheck.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.pack.drl.Token;

/** Finds numbers that do not mean what they seem to: {@code 1 / 1500} and {@code 0300}. */
final class NumberLint {
  private static final Pattern LEADING_ZERO =
      Pattern.compile("(?<![\\w.])(?<![\\d.][eE][-+])0+(\\d[\\d.]*)");
  private static final Set<String> PRODUCT_OPERATORS = Set.of("*", "/", "%");
  private static final Set<String> ARITHMETIC_SIGNS = Set.of("*", "/", "%", "+", "-", "(", ")");

  private final SourceText source;
  private final List<Token> code;

  private NumberLint(SourceText source, List<Token> code) {
    this.source = source;
    this.code = code;
  }

  static List<RuleProblem> problems(RuleFile file) {
    List<RuleProblem> problems = new NumberLint(file.source(), file.otherTokens()).problemsInCode();
    for (RuleText rule : file.rules()) {
      NumberLint lint = new NumberLint(file.source(), rule.body());
      problems.addAll(lint.problemsInCode());
      rule.formulas().forEach(formula -> problems.addAll(lint.leadingZeros(formula)));
    }
    return problems;
  }

  private List<RuleProblem> problemsInCode() {
    List<RuleProblem> problems = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      Token token = code.get(i);
      if (token.kind() == Token.Kind.NUMBER) {
        problems.addAll(leadingZeros(token));
      } else if (token.is("/") && isIntegerBefore(i) && isIntegerAfter(i)) {
        problems.add(
            source.problem(
                token.line(),
                "integer division: dividing two whole numbers drops the remainder, so 1 / 2 is 0; "
                    + "give one of them a decimal point, as in 1.0 / 2"));
      }
    }
    return problems;
  }

  private List<RuleProblem> leadingZeros(Token token) {
    String why =
        token.kind() == Token.Kind.NUMBER
            ? "which makes a whole number octal (0300 is 192)"
            : "so a decimal point may be missing";
    return LEADING_ZERO
        .matcher(token.content())
        .results()
        .map(
            number ->
                source.problem(
                    token.line(),
                    "`"
                        + number.group()
                        + "` has a leading zero, "
                        + why
                        + "; write "
                        + number.group(1)
                        + ", or put the point in"))
        .toList();
  }

  /**
   * Whether every factor of the product that ends before a division sign is an integer. In {@code
   * $x * 1}, {@code $x} may not be.
   */
  private boolean isIntegerBefore(int sign) {
    int at = sign;
    do {
      int last = at - 1;
      int first = text(last).equals(")") ? matchingBracket(last, -1) : last;
      if (!isIntegerExpression(first, last) || isCallOrCast(first - 1)) {
        return false;
      }
      at = first - 1;
      if (isPlusOrMinus(at) && (PRODUCT_OPERATORS.contains(text(at - 1)) || isCast(at - 1))) {
        at--;
      }
    } while (PRODUCT_OPERATORS.contains(text(at)));
    return !isCast(at);
  }

  private boolean isIntegerAfter(int sign) {
    int first = isPlusOrMinus(sign + 1) ? sign + 2 : sign + 1;
    return isIntegerExpression(first, text(first).equals("(") ? matchingBracket(first, 1) : first);
  }

  private boolean isIntegerExpression(int first, int last) {
    return first >= 0
        && first <= last
        && IntStream.rangeClosed(first, last).anyMatch(this::isWholeNumber)
        && IntStream.rangeClosed(first, last)
            .allMatch(i -> isWholeNumber(i) || ARITHMETIC_SIGNS.contains(text(i)));
  }

  private boolean isWholeNumber(int at) {
    return text(at).matches("\\d[\\d_]*[lL]?");
  }

  private boolean isCallOrCast(int at) {
    return isCast(at)
        || (at >= 0 && code.get(at).kind() == Token.Kind.WORD && !text(at).equals("return"));
  }

  private boolean isCast(int at) {
    return text(at).equals(")") && Set.of("double", "float").contains(text(at - 1));
  }

  private boolean isPlusOrMinus(int at) {
    return text(at).equals("-") || text(at).equals("+");
  }

  /**
   * The index of the bracket that pairs with the given one, looking forwards (step 1) or backwards
   * (step -1); -1 if there is none.
   */
  private int matchingBracket(int bracket, int step) {
    int depth = 0;
    for (int i = bracket; i >= 0 && i < code.size(); i += step) {
      depth += (text(i).equals("(") ? 1 : 0) - (text(i).equals(")") ? 1 : 0);
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private String text(int at) {
    return at >= 0 && at < code.size() ? code.get(at).text() : "";
  }
}
