package org.rfcheck.engine.compile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.pack.drl.Token;

/**
 * Puts a compiler's complaint into the rule author's terms, on the line that it is about. The
 * complaint itself speaks of generated Java, so it goes only to the log.
 */
final class Hints {
  private static final Pattern DRL_SYNTAX =
      Pattern.compile("^\\[ERR \\d+] Line (\\d+):\\d+ (?:.*?input '(.*?)'(?: |$))?");
  private static final Pattern JAVA_SYNTAX =
      Pattern.compile("\\(line (\\d+),col \\d+\\) (?:Parse error. Found +\"(.*?)\")?");
  private static final Pattern WRONG_VALUES =
      Pattern.compile(
          "(?:The method|Method) (\\w+)(?:\\(.*not applicable| on class .* is missing)");

  private final SourceText source;
  private final List<Token> tokens;
  private final String message;

  private Hints(SourceText source, List<Token> tokens, String message) {
    this.source = source;
    this.tokens = tokens;
    this.message = message;
  }

  /** The problem with one rule, given its tokens, or with the parts of a file outside its rules. */
  static RuleProblem explain(SourceText source, List<Token> tokens, List<String> complaints) {
    for (String complaint : complaints) {
      Hints hints = new Hints(source, tokens, complaint);
      Optional<RuleProblem> problem =
          hints
              .badNumber()
              .or(hints::syntaxOfConditions)
              .or(hints::syntaxOfConsequence)
              .or(() -> UnknownName.in(source, tokens, complaint))
              .or(hints::decimalComma)
              .or(hints::wrongValues)
              .or(hints::quotedConstant);
      if (problem.isPresent()) {
        return problem.get();
      }
    }
    return source.problem(
        tokens.isEmpty() ? 1 : tokens.get(0).line(),
        "something here does not fit together; check that a number is compared with a number, a constant (such as GENERAL,"
            + " without quotes) with a constant, that every condition is true or false, and that a new fact stands inside insert(...)");
  }

  private Optional<RuleProblem> badNumber() {
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.NUMBER && token.text().matches("0\\d*[89]\\d*")) {
        return at(token.line(), "`" + token.text() + "` has a leading zero; remove it");
      }
      if (token.kind() == Token.Kind.NUMBER
          && !token
              .text()
              .matches("(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?[dDfFlL]?|0[xX]\\p{XDigit}+")) {
        return at(
            token.line(),
            "`" + token.text() + "` is not a number; write it like 2.5, with no unit");
      }
      if (token.kind() == Token.Kind.NUMBER
          && message.startsWith("The literal " + token.text() + " ")) {
        return at(token.line(), "`" + token.text() + "` is too large; write it like 3e9");
      }
    }
    return Optional.empty();
  }

  private Optional<RuleProblem> decimalComma() {
    for (int i = 0; i + 2 < tokens.size(); i++) {
      Token first = tokens.get(i);
      Token second = tokens.get(i + 2);
      if (first.kind() == Token.Kind.NUMBER
          && tokens.get(i + 1).is(",")
          && second.kind() == Token.Kind.NUMBER
          && second.start() == first.end() + 1) {
        return at(
            first.line(),
            "`"
                + first.text()
                + ","
                + second.text()
                + "` reads as two numbers; write a decimal point, as in 2.5, and no thousands separator");
      }
    }
    return Optional.empty();
  }

  private Optional<RuleProblem> syntaxOfConditions() {
    Matcher found = DRL_SYNTAX.matcher(message);
    if (!found.find()) {
      return Optional.empty();
    }
    String word = Objects.requireNonNullElse(found.group(2), "");
    String fix =
        switch (word) {
          case "=" -> "compare with ==, !=, <= or >=";
          case "and", "or" -> "join conditions with a comma for \"and\", or with || for \"or\"";
          default ->
              "a condition reads like `$source : Source(distanceCm >= 20)`, with no unit and no space inside a number";
        };
    return decimalComma()
        .or(
            () ->
                at(
                    Integer.parseInt(found.group(1)),
                    (word.isEmpty() ? "this" : "`" + word + "`") + " makes no sense here; " + fix));
  }

  /** The Java parser counts from the line above the consequence's first word. */
  private Optional<RuleProblem> syntaxOfConsequence() {
    Matcher found = JAVA_SYNTAX.matcher(message);
    int then =
        IntStream.range(0, tokens.size() - 1)
            .filter(i -> tokens.get(i).is("then"))
            .findFirst()
            .orElse(-1);
    if (!found.find() || then < 0) {
      return Optional.empty();
    }
    int line =
        Math.min(
            tokens.get(then + 1).line() + Integer.parseInt(found.group(1)) - 2,
            tokens.get(tokens.size() - 2).line());
    String word = Objects.requireNonNullElse(found.group(2), "");
    if (message.contains("\";\"")) {
      return at(
          line,
          "a semicolon is missing at the end of the statement, or a dot before its next part");
    }
    return decimalComma()
        .or(
            () ->
                at(
                    line,
                    "`"
                        + word
                        + "` makes no sense here; look for a missing comma or dot, or a unit that is not in quotes"));
  }

  private Optional<RuleProblem> quotedConstant() {
    for (int i = 3; i < tokens.size(); i++) {
      String constant = Vocabulary.asConstant(tokens.get(i).content());
      if (tokens.get(i).kind() == Token.Kind.TEXT
          && Set.of("exposure", "bodyPart", "verdict", "outcome").contains(tokens.get(i - 3).text())
          && Vocabulary.constants().containsKey(constant)) {
        return at(
            tokens.get(i).line(), "this is a constant, and takes no quotes; write " + constant);
      }
    }
    return Optional.empty();
  }

  private Optional<RuleProblem> wrongValues() {
    Matcher found = WRONG_VALUES.matcher(message);
    if (!found.find()) {
      return Optional.empty();
    }
    List<String> forms = Vocabulary.forms(found.group(1));
    return tokens.stream()
        .filter(token -> token.is(found.group(1)))
        .findFirst()
        .map(
            call ->
                source.problem(
                    call.line(),
                    "`"
                        + call.text()
                        + "` is given the wrong values"
                        + (forms.isEmpty() ? "" : "; it takes " + String.join(" or ", forms))));
  }

  private Optional<RuleProblem> at(int line, String hint) {
    return Optional.of(source.problem(line, hint));
  }
}
