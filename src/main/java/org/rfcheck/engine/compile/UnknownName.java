package org.rfcheck.engine.compile;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.pack.drl.SourceText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Spelling;

/** Finds the name that a compiler did not know, and the one that was probably meant. */
final class UnknownName {
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?:Unknown field|Method|The method) (\\w+)(?: on class [\\w.]*?|\\(.*\\) is undefined for the type )(\\w+)(?: with|$)");
  private static final Pattern BARE_FIELD =
      Pattern.compile(
          "^(\\w+) cannot be resolved or is not a field|The field \\w+\\.(\\w+) is not visible");
  private static final Pattern TYPE =
      Pattern.compile("Unable to find class: '?(\\w+)|^(\\w+) cannot be resolved to a type");
  private static final Pattern VALUE =
      Pattern.compile("^([\\w$]+) cannot be resolved|Unknown declaration:? ([\\w$]+)");
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?:Unable to parse left part of expression:|Unable to Analyse Expression) (.*)");
  private static final Set<String> KEYWORDS =
      Set.of("in", "not", "contains", "memberOf", "matches", "true", "false", "null", "this");

  private final SourceText source;
  private final List<Token> tokens;

  private UnknownName(SourceText source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  static Optional<RuleProblem> in(SourceText source, List<Token> tokens, String complaint) {
    UnknownName finder = new UnknownName(source, tokens);
    return match(MEMBER, complaint)
        .flatMap(found -> finder.member(found.get(0), found.get(1)))
        .or(() -> match(BARE_FIELD, complaint).flatMap(found -> finder.bareField(found.get(0))))
        .or(
            () ->
                match(TYPE, complaint)
                    .flatMap(
                        found ->
                            finder.unknown(
                                found.get(0), "there is no fact called", Vocabulary.factNames())))
        .or(() -> match(VALUE, complaint).flatMap(found -> finder.value(found.get(0))))
        .or(() -> match(CONDITION, complaint).flatMap(found -> finder.inCondition(found.get(0))));
  }

  private static Optional<List<String>> match(Pattern pattern, String complaint) {
    Matcher found = pattern.matcher(complaint);
    return found.find()
        ? Optional.of(
            IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .filter(Objects::nonNull)
                .toList())
        : Optional.empty();
  }

  private Optional<RuleProblem> member(String name, String type) {
    Set<String> members = Vocabulary.members(type);
    if (members.contains(name)) {
      return Optional.empty();
    }
    return members.isEmpty()
        ? unknown(name, "there is no function called", Vocabulary.functions())
        : unknown(name, type + " has no", members);
  }

  private Optional<RuleProblem> bareField(String name) {
    Set<String> all =
        Vocabulary.factNames().stream()
            .flatMap(type -> Vocabulary.members(type).stream())
            .collect(Collectors.toSet());
    if (!all.contains(name)) {
      return unknown(name, "there is no field called", all);
    }
    return IntStream.range(1, tokens.size() - 1)
        .filter(
            i -> tokens.get(i).is(name) && tokens.get(i - 1).is(".") && !tokens.get(i + 1).is("("))
        .mapToObj(
            i ->
                source.problem(
                    tokens.get(i).line(),
                    "after `then`, a field takes brackets; write `" + name + "()`"))
        .reduce((earlier, later) -> later);
  }

  private Optional<RuleProblem> value(String name) {
    return name.startsWith("$")
        ? unknown(name, "no condition of this rule defines", variables())
        : unknown(
            name,
            "unknown name",
            Stream.concat(variables().stream(), Vocabulary.constants().keySet().stream()).toList());
  }

  /** The first word of the condition that is no field of its fact, no constant and no variable. */
  private Optional<RuleProblem> inCondition(String condition) {
    Set<String> words = Set.copyOf(Arrays.asList(condition.split("[^\\w$]+", -1)));
    String type = "";
    for (int i = 1; i + 1 < tokens.size() && !tokens.get(i).is("then"); i++) {
      Token token = tokens.get(i);
      boolean free =
          token.kind() == Token.Kind.WORD
              && !tokens.get(i - 1).is(".")
              && !tokens.get(i + 1).is(":");
      if (tokens.get(i + 1).is("(") && Vocabulary.factNames().contains(token.text())) {
        type = token.text();
      } else if (free && words.contains(token.text()) && !isKnown(token.text(), type)) {
        boolean field =
            Character.isLowerCase(token.text().charAt(0))
                && !Vocabulary.constants().containsKey(token.text().toUpperCase(Locale.ROOT));
        return field
            ? Optional.of(problem(token, type + " has no field", Vocabulary.members(type)))
            : value(token.text());
      }
    }
    return Optional.empty();
  }

  private boolean isKnown(String word, String type) {
    return KEYWORDS.contains(word)
        || Vocabulary.members(type).contains(word)
        || Vocabulary.constants().containsKey(word)
        || variables().contains(word);
  }

  private Set<String> variables() {
    return IntStream.range(0, tokens.size() - 1)
        .filter(
            i ->
                tokens.get(i).text().startsWith("$")
                    && (tokens.get(i + 1).is(":") || tokens.get(i + 1).is("=")))
        .mapToObj(i -> tokens.get(i).text())
        .collect(Collectors.toSet());
  }

  private Optional<RuleProblem> unknown(String name, String what, Collection<String> known) {
    return tokens.stream()
        .filter(token -> token.is(name))
        .findFirst()
        .map(token -> problem(token, what, known));
  }

  private RuleProblem problem(Token name, String what, Collection<String> known) {
    String fix =
        Spelling.nearest(name.text(), known)
            .or(
                () ->
                    known.stream()
                        .filter(word -> word.startsWith(name.text()))
                        .min(Comparator.comparingInt(String::length).thenComparing(word -> word)))
            .map(near -> "did you mean `" + near + "`?")
            .orElse("docs/rule-reference.md lists the names that rules can use");
    return source.problem(name.line(), what + " `" + name.text() + "`; " + fix);
  }
}
