package org.rfcheck.view.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rfcheck.audit.Audit;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.document.Document;
import org.rfcheck.document.Passage;
import org.rfcheck.document.Place;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.reader.Report;
import org.rfcheck.text.Message;
import org.rfcheck.text.Words;
import org.rfcheck.view.AuditWords;
import org.rfcheck.view.Html;

/** An audit as one page that needs nothing else: no script, and no other file. */
public final class Review {
  /** Of a longer PDF, only the pages with figures are shown, and at most twice this many. */
  private static final int MOST_PAGES_IN_FULL = 15;

  private final Audit audit;
  private final String file;
  private final List<String> notes;
  private final List<Mark> marks = new ArrayList<>();
  private final List<ShownPage> pages = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  /** A grid, or paragraphs that follow each other. */
  public record Section(boolean isGrid, List<ShownRow> rows) {}

  public Review(Audit audit, DeviceEntry entry) {
    this.audit = audit;
    this.file = String.valueOf(Path.of(entry.file()).getFileName());
    this.notes =
        entry.notes().stream().filter(note -> !Audit.isCaution(note)).map(Message::text).toList();
    int numbered = 0;
    for (AuditedFigure figure : audit.figures()) {
      boolean noted =
          figure.status() == AuditedFigure.Status.DIFFERS
              || figure.status() == AuditedFigure.Status.UNCHECKED;
      marks.add(new Mark(figure, noted ? ++numbered : 0));
    }
    Report report = entry.report();
    if (report != null) {
      show(report.document());
    }
  }

  private void show(Document document) {
    Map<Integer, List<Mark>> byPage = by(Place::page);
    if (document.kind() == Document.Kind.PDF) {
      int last = document.passages().get(document.passages().size() - 1).place().page();
      List<Integer> wanted =
          last <= MOST_PAGES_IN_FULL
              ? IntStream.rangeClosed(1, last).boxed().toList()
              : byPage.keySet().stream().limit(2L * MOST_PAGES_IN_FULL).toList();
      PageImages.of(
              document.path(),
              wanted.stream()
                  .sorted(Comparator.comparing(page -> !byPage.containsKey(page)))
                  .toList())
          .forEach(
              picture ->
                  pages.add(
                      ShownPage.of(
                          picture,
                          Objects.requireNonNullElse(byPage.remove(picture.page()), List.of()))));
    }
    Map<Integer, List<Mark>> byLine = by(Place::line);
    for (Passage passage :
        document.passages().stream()
            .filter(
                each ->
                    document.kind() != Document.Kind.PDF || byPage.containsKey(each.place().page()))
            .toList()) {
      if (passage.isGrid() || sections.isEmpty() || sections.get(sections.size() - 1).isGrid()) {
        sections.add(new Section(passage.isGrid(), new ArrayList<>()));
      }
      int width =
          passage.rows().stream().mapToInt(row -> row.cells().lastKey() + 1).max().orElse(0);
      passage
          .rows()
          .forEach(
              row ->
                  sections
                      .get(sections.size() - 1)
                      .rows()
                      .add(ShownRow.of(row, width, byLine.getOrDefault(row.line(), List.of()))));
    }
  }

  private Map<Integer, List<Mark>> by(Function<Place, Integer> key) {
    return marks.stream()
        .collect(
            Collectors.groupingBy(
                mark -> key.apply(Objects.requireNonNull(mark.figure().filed().cell()).place()),
                TreeMap::new,
                Collectors.toList()));
  }

  public String html() {
    return Html.render("review.jte", Map.of("review", this));
  }

  public Audit audit() {
    return audit;
  }

  public String file() {
    return file;
  }

  public String verdictPrefix() {
    return AuditWords.verdictPrefix(audit);
  }

  public String counts() {
    return AuditWords.counts(audit);
  }

  public String packTitles() {
    return Words.list(
        audit.record().assessments().stream()
            .map(each -> each.pack().title() + " (" + each.pack().id() + ")")
            .toList());
  }

  /** Why the device does not pass, and the cautions. */
  public List<String> remarks() {
    return AuditWords.remarks(audit).stream()
        .map(remark -> remark.getKey() + remark.getValue())
        .toList();
  }

  /** How the document was read. */
  public List<String> notes() {
    return notes;
  }

  /**
   * The marks to list, those that differ first. A device file has no pages to show, so all its
   * claims are listed.
   */
  public List<Mark> listed() {
    return marks.stream()
        .filter(mark -> mark.noted() || (pages.isEmpty() && sections.isEmpty()))
        .sorted(Comparator.comparing(mark -> !mark.kind().equals("differs")))
        .toList();
  }

  public List<ShownPage> pages() {
    return pages;
  }

  public List<Section> sections() {
    return sections;
  }
}
