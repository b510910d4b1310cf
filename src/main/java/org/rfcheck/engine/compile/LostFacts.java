package org.rfcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.Token;

/**
 * Finds facts that a file makes and then drops. Facts never change, so making one does nothing by
 * itself.
 */
final class LostFacts {

  private final RuleFile file;
  private final Set<String> makers = new HashSet<>(Vocabulary.makers());

  private LostFacts(RuleFile file) {
    this.file = file;
    makers.addAll(Vocabulary.factNames());
    makers.addAll(file.declared());
    List<Token> others = file.otherTokens();
    for (int i = 0; i + 2 < others.size(); i++) {
      if (others.get(i).is("function") && isFact(others.get(i + 1))) {
        makers.add(others.get(i + 2).text());
      } else if (others.get(i).is("function")) {
        makers.remove(others.get(i + 2).text());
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
    int size = statement.size();
    if (size < 3
        || !statement.get(size - 1).is(")")
        || !makers.contains(statement.get(size - 3).text())) {
      return Optional.empty();
    }
    if (statement.get(2).is("=")) {
      Token variable = statement.get(1);
      boolean used =
          code.stream()
              .anyMatch(token -> token.start() > variable.start() && token.is(variable.text()));
      return used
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
    if (statement.stream()
        .anyMatch(token -> Set.of("=", "return", "yield").contains(token.text()))) {
      return Optional.empty();
    }
    Token maker =
        statement.stream().filter(token -> makers.contains(token.text())).findFirst().orElseThrow();
    return Optional.of(
        file.source()
            .problem(
                maker.line(),
                "what `"
                    + maker.text()
                    + "(...)` makes is never inserted, so it has no effect; write insert(...) around it"));
  }

  private boolean isFact(Token type) {
    return Vocabulary.factNames().contains(type.text()) || file.declared().contains(type.text());
  }
}
