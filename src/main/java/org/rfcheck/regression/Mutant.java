package org.rfcheck.regression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.rfcheck.pack.RulesFolder;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.quantity.PrintedNumber;
import org.rfcheck.result.Citation;

/**
 * A rule with one figure raised by a tenth.
 *
 * @param start where the figure stands in its file
 */
public record Mutant(
    SourceText file, Citation rule, int line, int start, String figure, Edge edge) {
  /**
   * Whether the figure is the edge of a table's frequency range, one of its distances, or neither.
   */
  public enum Edge {
    NONE,
    MHZ,
    MM
  }

  private static final Pattern NUMBER_IN_FORMULA =
      Pattern.compile("(?<![\\w.])(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Set<String> ROW_RANGE_CALLS =
      Set.of("within", "fromUntil", "aboveUpTo", "below", "upTo", "atOrAbove");
  private static final BigDecimal A_TENTH_MORE = new BigDecimal("1.1");

  /**
   * A mutant for each figure in a file, including those in formulas and functions. Zero gets none,
   * since a tenth more is still zero.
   */
  static List<Mutant> of(RuleFile file) {
    List<Mutant> mutants = new ArrayList<>();
    for (RuleText rule : file.rules()) {
      addNumbers(mutants, file.source(), rule.citation(), rule.body());
      for (Token formula : rule.formulas()) {
        NUMBER_IN_FORMULA
            .matcher(formula.text())
            .results()
            .forEach(
                found ->
                    mutants.add(
                        new Mutant(
                            file.source(),
                            rule.citation(),
                            formula.line(),
                            formula.start() + found.start(),
                            found.group(),
                            Edge.NONE)));
      }
    }
    addNumbers(mutants, file.source(), new Citation("", "", "", ""), file.otherTokens());
    return mutants.stream()
        .filter(mutant -> mutant.value() != 0)
        .sorted(Comparator.comparingInt(Mutant::start))
        .toList();
  }

  private static void addNumbers(
      List<Mutant> mutants, SourceText file, Citation rule, List<Token> tokens) {
    String call = "";
    for (int i = 1; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("(") || token.is(")")) {
        call = token.is("(") ? tokens.get(i - 1).text() : "";
      } else if (token.kind() == Token.Kind.NUMBER
          && PrintedNumber.parse(plainDigits(token.text())).isPresent()) {
        Edge edge =
            ROW_RANGE_CALLS.contains(call)
                ? Edge.MHZ
                : call.equals("distancesMm") ? Edge.MM : Edge.NONE;
        mutants.add(new Mutant(file, rule, token.line(), token.start(), token.text(), edge));
      }
    }
  }

  private static String plainDigits(String figure) {
    return figure.replaceAll("_|[dDfFlL]$", "");
  }

  double value() {
    return Double.parseDouble(plainDigits(figure));
  }

  public String raised() {
    BigDecimal raised =
        new BigDecimal(plainDigits(figure)).multiply(A_TENTH_MORE).stripTrailingZeros();
    return figure.matches("\\d+")
        ? raised.toPlainString()
        : raised.setScale(Math.max(1, raised.scale())).toPlainString();
  }

  RulesFolder applyTo(RulesFolder folder) {
    return folder.with(
        file.path(),
        file.text().substring(0, start)
            + raised()
            + file.text().substring(start + figure.length()));
  }
}
