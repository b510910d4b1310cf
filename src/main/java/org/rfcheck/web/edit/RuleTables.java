package org.rfcheck.web.edit;

import static org.rfcheck.result.RecordTree.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rfcheck.pack.drl.RuleFile;
import org.rfcheck.pack.drl.RuleText;
import org.rfcheck.pack.drl.Token;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;

/**
 * The figures of a DRL file as tables, each with its place in the text. No rule is run to find the
 * figures.
 */
public final class RuleTables {
  /**
   * How to word a row's range, for each DRL call that states one. {@code {}} stands for a figure.
   */
  private static final Map<String, String> RANGE_WORDING =
      Map.of(
          "within",
          "{} – {}",
          "fromUntil",
          "{} to below {}",
          "aboveUpTo",
          "above {} to {}",
          "below",
          "below {}",
          "upTo",
          "up to {}",
          "atOrAbove",
          "from {}");

  private static final String FREQUENCY_HEADING = "Frequency (MHz)";

  /**
   * One row of a table. Each cell is a list of pieces: plain text, and figures that can be edited.
   */
  private record Line(RuleText rule, Map<String, List<Object>> cells) {}

  private final Map<String, List<Line>> tables = new LinkedHashMap<>();

  private RuleTables() {}

  public static List<Map<String, Object>> of(RuleFile file) {
    RuleTables found = new RuleTables();
    for (RuleText rule : file.rules()) {
      found.addLimitRow(rule);
      found.addDistanceGrid(rule);
    }
    file.rules().forEach(found::addSingleFigures);
    return found.tables.entrySet().stream()
        .map(table -> table(table.getKey(), table.getValue()))
        .toList();
  }

  private static Map<String, Object> table(String title, List<Line> lines) {
    List<String> columns =
        lines.stream().flatMap(line -> line.cells().keySet().stream()).distinct().toList();
    return map(
        "title",
        title,
        "columns",
        columns,
        "clauses",
        lines.stream()
            .map(line -> line.rule().annotation("clause"))
            .distinct()
            .collect(Collectors.joining("; ")),
        "rows",
        lines.stream()
            .map(
                line ->
                    map(
                        "rule",
                        line.rule().name(),
                        "line",
                        line.rule().line(),
                        "evidence",
                        line.rule().annotation("evidence"),
                        "cells",
                        columns.stream()
                            .map(column -> line.cells().getOrDefault(column, List.of()))
                            .toList()))
            .toList());
  }

  /**
   * Rules that are named "X, row 1" and so on make one table; the file's other rules with limits
   * make the table "Limits".
   */
  private void addLimitRow(RuleText rule) {
    Map<String, List<Object>> limits = new LinkedHashMap<>();
    for (List<List<Token>> call : calls(rule, "limit")) {
      if (call.size() == 3 && isFigure(call.get(1))) {
        limits.put(
            heading(call.get(0).get(0).content(), call.get(2)), List.of(cellPiece(call.get(1))));
      }
    }
    for (List<List<Token>> call : calls(rule, "against")) {
      if (call.size() == 2 && isFigure(call.get(0))) {
        limits.put(heading("threshold", call.get(1)), List.of(cellPiece(call.get(0))));
      }
    }
    if (!limits.isEmpty()) {
      String table = rule.name().replaceFirst("(?i)(^|,\\s*)row \\d+$", "");
      Map<String, List<Object>> cells = new LinkedHashMap<>();
      if (table.equals(rule.name())) {
        cells.put("Rule", List.of(rule.name()));
      }
      cells.put(FREQUENCY_HEADING, range(rule));
      cells.putAll(limits);
      calls(rule, "averagedOver")
          .forEach(call -> cells.put("Minutes", List.of(cellPiece(call.get(0)))));
      add(table.equals(rule.name()) || table.isEmpty() ? "Limits" : table, rule, cells);
    }
  }

  private static List<Object> range(RuleText rule) {
    for (Token token : rule.body()) {
      String form = RANGE_WORDING.get(token.text());
      for (List<List<Token>> call :
          form == null ? List.<List<List<Token>>>of() : calls(rule, token.text())) {
        String[] words = Objects.requireNonNull(form).split("\\{}", -1);
        List<Object> pieces = new ArrayList<>();
        for (int i = 0; i < Math.min(words.length, call.size()); i++) {
          pieces.addAll(List.of(words[i], cellPiece(call.get(i))));
        }
        return pieces;
      }
    }
    return List.of("any");
  }

  private void addDistanceGrid(RuleText rule) {
    for (List<List<Token>> distances : calls(rule, "distancesMm")) {
      for (List<List<Token>> row : calls(rule, "atMHz")) {
        Map<String, List<Object>> cells = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(row.size(), distances.size() + 1); i++) {
          cells.put(
              i == 0 ? "MHz" : distances.get(i - 1).get(0).text() + " mm",
              List.of(cellPiece(row.get(i))));
        }
        add(rule.name(), rule, cells);
      }
    }
  }

  private void addSingleFigures(RuleText rule) {
    for (List<List<Token>> call : calls(rule, "figure")) {
      if (call.size() == 3 && isFigure(call.get(1))) {
        Map<String, List<Object>> cells = new LinkedHashMap<>();
        cells.put("Figure", List.of(call.get(0).get(0).content()));
        cells.put(
            "Value",
            List.of(cellPiece(call.get(1)), Figures.withUnit("", call.get(2).get(0).content())));
        cells.put("Rule", List.of(rule.name()));
        add("Single figures", rule, cells);
      }
    }
  }

  private void add(String table, RuleText rule, Map<String, List<Object>> cells) {
    tables.computeIfAbsent(table, title -> new ArrayList<>()).add(new Line(rule, cells));
  }

  private static String heading(String check, List<Token> unit) {
    String name =
        check
            .toLowerCase(Locale.ROOT)
            .replaceAll("[_-]", " ")
            .replaceAll("\\bsar\\b", "SAR")
            .replaceAll("\\berp\\b", "ERP")
            .replaceAll("\\beirp\\b", "EIRP");
    String shown = Figures.withUnit("", unit.get(0).content()).strip();
    return Words.capitalised(name) + (shown.isEmpty() ? "" : " (" + shown + ")");
  }

  private static boolean isFigure(List<Token> value) {
    return value.size() == 1
        && (value.get(0).kind() == Token.Kind.NUMBER || value.get(0).kind() == Token.Kind.TEXT);
  }

  /**
   * A number, or a formula without its quotes, as an editable piece. Any other argument, such as a
   * figure that another rule states, is shown only by its name.
   */
  private static Object cellPiece(List<Token> value) {
    Token first = value.get(0);
    if (!isFigure(value)) {
      return first.text();
    }
    int quote = first.kind() == Token.Kind.TEXT ? 1 : 0;
    return map(
        "text",
        first.text().substring(quote, first.text().length() - quote),
        "start",
        first.start() + quote,
        "end",
        first.end() - quote,
        "formula",
        quote == 1);
  }

  /** For each call of the named method in a rule, the tokens of each argument. */
  private static List<List<List<Token>>> calls(RuleText rule, String word) {
    List<Token> tokens = rule.body();
    List<List<List<Token>>> calls = new ArrayList<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).is(word) && tokens.get(i + 1).is("(")) {
        calls.add(arguments(tokens, i + 2));
      }
    }
    return calls.stream()
        .filter(call -> !call.isEmpty() && call.stream().noneMatch(List::isEmpty))
        .toList();
  }

  private static List<List<Token>> arguments(List<Token> tokens, int first) {
    List<List<Token>> values = new ArrayList<>();
    int from = first;
    int depth = 0;
    for (int i = first; i < tokens.size() && depth >= 0; i++) {
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if (depth < 0 || (depth == 0 && tokens.get(i).is(","))) {
        values.add(tokens.subList(from, i));
        from = i + 1;
      }
    }
    return values;
  }
}
