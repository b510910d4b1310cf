package org.rfcheck.view.exhibit;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Statement;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Citation;
import org.rfcheck.result.Finding;
import org.rfcheck.view.Html;
import org.rfcheck.view.print.Docx;
import org.rfcheck.view.print.Pdf;

/** One device's record, as the document that a lab files. */
public final class Exhibit {
  /** The sections before the first pack's. */
  private static final int OPENING_SECTIONS = 2;

  private static final int LONGEST_LIST = 200;

  private final CheckRecord record;
  private final Stationery stationery;
  private final List<Evaluation> evaluations = new ArrayList<>();

  /** The packs give the tables, and have to be those that made the record. */
  public Exhibit(CheckRecord record, List<CompiledPack> packs, Stationery stationery) {
    this.record = record;
    this.stationery = stationery;
    for (Assessment assessment : record.assessments()) {
      CompiledPack pack =
          packs.stream()
              .filter(loaded -> loaded.pack().info().equals(assessment.pack()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the record was made with other rules for "
                              + assessment.pack().id()
                              + "; check the device again"));
      evaluations.add(
          new Evaluation(
              OPENING_SECTIONS + 1 + evaluations.size(), record.device(), assessment, pack));
    }
  }

  public String html() {
    return render(true);
  }

  public byte[] pdf(List<Path> fontFolders, Consumer<String> warnings) {
    return Pdf.of(render(false), fontFolders, warnings);
  }

  public byte[] docx() {
    return Docx.of(render(false), stationery.paper().width, stationery.paper().height);
  }

  /** What the engineer should still do, which the exhibit does not say. */
  public List<String> advice() {
    return Advice.of(record);
  }

  /** Every format is made from this page. */
  String render(boolean withTrace) {
    return Html.render("exhibit.jte", Map.of("exhibit", this, "printing", new Printing(withTrace)));
  }

  Stationery stationery() {
    return stationery;
  }

  boolean several() {
    return evaluations.size() > 1;
  }

  /** The number of the first section after the packs'. */
  int closingSection() {
    return OPENING_SECTIONS + evaluations.size() + 1;
  }

  /** A caution, with the packs that raise it. */
  record Caution(Finding finding, String about, List<Evaluation> raisedBy) {}

  /** Each caution once, however many transmitters and packs it is for. */
  List<Caution> cautions() {
    Map<Line, Caution> all = new LinkedHashMap<>();
    for (Evaluation evaluation : evaluations) {
      for (List<Finding> alike : evaluation.assessment().cautionsByMessage()) {
        Finding first = alike.get(0);
        String about = first.check().equals(Checks.UNCONFIRMED) ? "" : evaluation.named(alike);
        all.computeIfAbsent(
                new Line(about, first.message()),
                same -> new Caution(first, about, new ArrayList<>()))
            .raisedBy()
            .add(evaluation);
      }
    }
    return List.copyOf(all.values());
  }

  /**
   * For each route that was not relied on, its name, outcome and transmitters, and the packs under
   * which that is so.
   */
  Map<List<String>, List<String>> otherRoutes() {
    Map<List<String>, List<String>> routes = new TreeMap<>(Comparator.comparing(List::toString));
    for (Evaluation evaluation : evaluations) {
      evaluation
          .otherRoutes()
          .forEach(
              (route, numbers) ->
                  routes
                      .computeIfAbsent(
                          List.of(
                              route.name(),
                              route.text(),
                              Wording.numbers(numbers.stream().distinct().toList(), LONGEST_LIST)),
                          row -> new ArrayList<>())
                      .add(evaluation.assessment().pack().id()));
    }
    return routes;
  }

  /** By language, the statement for the user manual. */
  Map<String, String> manual() {
    return evaluations.stream()
        .flatMap(each -> each.manual().stream())
        .distinct()
        .sorted(Comparator.comparing(Statement::kind))
        .collect(
            Collectors.groupingBy(
                Statement::language,
                LinkedHashMap::new,
                Collectors.mapping(Statement::sentence, Collectors.joining(" "))));
  }

  /** The titles of the packs under which the device does not pass. */
  List<String> notPassed() {
    return record.assessments().stream()
        .filter(each -> !each.verdict().passes())
        .map(each -> each.pack().title())
        .toList();
  }

  /** Each clause that a result or a caution rests on, with the grades of its evidence. */
  Map<String, String> clauses() {
    return evaluations.stream()
        .flatMap(Evaluation::citations)
        .collect(
            Collectors.groupingBy(
                Citation::clause,
                TreeMap::new,
                Collectors.mapping(
                    cited -> Wording.evidence(cited.evidence()),
                    Collectors.collectingAndThen(
                        Collectors.toCollection(TreeSet::new),
                        grades -> String.join("; ", grades)))));
  }

  CheckRecord record() {
    return record;
  }

  List<Evaluation> evaluations() {
    return evaluations;
  }

  /** "≤ 1", or each pack's bound where they differ. */
  String boundOfSums() {
    List<String> bounds =
        evaluations.stream().flatMap(each -> each.boundOfSums().stream()).distinct().toList();
    return bounds.size() == 1
        ? "≤ " + bounds.get(0)
        : evaluations.stream()
            .flatMap(
                each ->
                    each
                        .boundOfSums()
                        .map(bound -> "≤ " + bound + " (" + each.assessment().pack().id() + ")")
                        .stream())
            .collect(Collectors.joining(", "));
  }

  Declaration declaration() {
    return new Declaration(record.device());
  }

  /** The folders in an environment variable that is separated as {@code PATH} is. */
  public static List<Path> fontFolders(@Nullable String variable) {
    return Stream.ofNullable(variable)
        .flatMap(folders -> Arrays.stream(folders.split(File.pathSeparator)))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of)
        .toList();
  }
}
