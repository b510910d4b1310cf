package org.rfcheck.report.exhibit;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.report.Html;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;

/** One device's record, as the document that a lab files. */
public final class Exhibit {
  /** The sections before the first pack's. */
  private static final int OPENING_SECTIONS = 2;

  private final CheckRecord record;
  private final List<Evaluation> evaluations = new ArrayList<>();

  /** The packs give the tables, and have to be those that made the record. */
  public Exhibit(CheckRecord record, List<CompiledPack> packs) {
    this.record = record;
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

  private String render(boolean withTrace) {
    return Html.render("exhibit.jte", Map.of("exhibit", this, "traced", withTrace));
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

  /** The folders in a variable that is parted as {@code PATH} is. */
  public static List<Path> fontFolders(@Nullable String variable) {
    return Stream.ofNullable(variable)
        .flatMap(folders -> Arrays.stream(folders.split(File.pathSeparator)))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of)
        .toList();
  }
}
