package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.Token;

/**
 * Finds facts that a file makes and then drops. Facts never change, so making one does nothing by
 * itself.
 */
final class LostFacts {

  private final RuleFile file;
  private final Set<String> factFunctions = new HashSet<>(Vocabulary.factMakers(true));
  private final Set<String> factMethods = Vocabulary.factMakers(false);

  private LostFacts(RuleFile file) {
    this.file = file;
    factFunctions.addAll(Vocabulary.factNames());
    factFunctions.addAll(file.declared());
    List<Token> others = file.otherTokens();
    for (int i = 0; i + 2 < others.size(); i++) {
      if (others.get(i).is("function") && isFact(others.get(i + 1))) {
        factFunctions.add(others.get(i + 2).text());
      } else if (others.get(i).is("function")) {
        factFunctions.remove(others.get(i + 2).text());
      }
    }
  }

  static List<RuleProblem> in(RuleFile file) {
    LostFacts lost = new LostFacts(file);
    return Stream.concat(
            Stream.of(file.otherTokens()),
            file.rules().stream()
                .map(rule -> rule.tokens().subList(rule.then() + 1, rule.tokens().size())))
        .flatMap(
            code ->
                statements(code).stream()
                    .flatMap(statement -> lost.problem(statement, code).stream()))
        .toList();
  }

  /** Each statement that ends in a semicolon, without what stands inside its brackets. */
  private static List<List<Token>> statements(List<Token> code) {
    List<List<Token>> statements = new ArrayList<>();
    List<Token> statement = new ArrayList<>();
    int depth = 0;
    for (Token token : code) {
      depth -= token.is(")") ? 1 : 0;
      if (depth == 0 && token.is(";")) {
        statements.add(statement);
      }
      if (depth == 0 && Set.of(";", "{", "}").contains(token.text())) {
        statement = new ArrayList<>();
      } else if (depth == 0) {
        statement.add(token);
      }
      depth += token.is("(") ? 1 : 0;
    }
    return statements;
  }

  private Optional<RuleProblem> problem(List<Token> statement, List<Token> code) {
    Token maker = factMakingCall(statement);
    List<String> words = statement.stream().map(Token::text).toList();
    // The fact is not lost if it is returned, yielded or follows an arrow (the ">").
    if (maker == null || words.stream().anyMatch(Set.of("return", "yield", ">")::contains)) {
      return Optional.empty();
    }
    int equals = words.indexOf("=");
    if (equals < 1) {
      return Optional.of(
          file.source()
              .problem(
                  maker.line(),
                  "what `"
                      + maker.text()
                      + "(...)` makes is never inserted, so it has no effect; write insert(...) around it, as a fact never changes in place"));
    }
    Token variable = statement.get(equals - 1);
    boolean local = variable.kind() == Token.Kind.WORD && !words.subList(0, equals).contains(".");
    return !local || isRead(variable.text(), code)
        ? Optional.empty()
        : Optional.of(
            file.source()
                .problem(
                    variable.line(),
                    "`"
                        + variable.text()
                        + "` is never inserted, so it has no effect; add insert("
                        + variable.text()
                        + "); below it"));
  }

  /** The call that a statement ends in, if that gives a fact. */
  private @Nullable Token factMakingCall(List<Token> statement) {
    int last = statement.size() - 3;
    if (last < 0 || !statement.get(last + 2).is(")")) {
      return null;
    }
    boolean dotted = last > 0 && statement.get(last - 1).is(".");
    return (dotted ? factMethods : factFunctions).contains(statement.get(last).text())
        ? statement.get(last)
        : null;
  }

  /** Whether a variable stands anywhere but in its declaration or before an equals sign. */
  private boolean isRead(String variable, List<Token> code) {
    return IntStream.range(1, code.size() - 1)
        .filter(i -> code.get(i).is(variable) && !isFact(code.get(i - 1)))
        .anyMatch(
            i -> !code.get(i + 1).is("=") || code.get(Math.min(i + 2, code.size() - 1)).is("="));
  }

  private boolean isFact(Token type) {
    return Vocabulary.factNames().contains(type.text()) || file.declared().contains(type.text());
  }
}
