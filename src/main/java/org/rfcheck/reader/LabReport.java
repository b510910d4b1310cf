package org.rfcheck.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.document.Cell;
import org.rfcheck.document.Document;
import org.rfcheck.engine.Packs;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.role.Field;
import org.rfcheck.reader.role.Filed;
import org.rfcheck.reader.role.Law;
import org.rfcheck.reader.row.TableSettings;
import org.rfcheck.result.Checks;
import org.rfcheck.text.Message;
import org.rfcheck.text.Node;

/** A lab's report or table: the device that it describes, and the figures that it prints. */
public final class LabReport implements Report {
  private final Document document;
  private final TableSettings settings;
  private final Laws laws;
  private final Function<Node, Device> reader;
  private final Map<String, OneReading> readings = new LinkedHashMap<>();
  private final @Nullable Citations citations;
  private final List<String> cited;
  private final OneReading chosen;

  /** The reader validates a device as a file's is. */
  LabReport(Document document, TableSettings settings, Laws laws, Function<Node, Device> reader) {
    this.document = document;
    this.settings = settings;
    this.laws = laws;
    this.reader = reader;
    this.citations =
        laws.named().isEmpty() && !document.kind().isSheet()
            ? new Citations(document, laws.packs().get().folder())
            : null;
    this.cited = citations == null ? List.of() : citations.packs();
    this.chosen =
        cited.isEmpty()
            ? under(laws.named().isEmpty() ? Packs.DEFAULT : laws.named().get(0))
            : fittest(cited);
    if (citations != null) {
      chosen
          .remarks()
          .note(
              "",
              (cited.isEmpty()
                      ? "no law that a pack knows is cited, so the pack is " + pack()
                      : "the pack is "
                          + pack()
                          + ", since the report cites "
                          + citations.phrase(pack()))
                  + "; --pack chooses another");
    }
    holdBackIfTied();
    if (citations != null && !cited.isEmpty() && citations.citesOtherIssue(pack())) {
      chosen
          .remarks()
          .caution(
              "", "the report cites another issue of its law than the pack " + pack() + " holds");
    }
  }

  /** No pass rests on a choice between cited laws that no figure bears out. */
  private void holdBackIfTied() {
    if (cited.size() < 2
        || chosen.figures().stream().anyMatch(LabReport::showsLaw)
        || !chosen.passes()) {
      return;
    }
    cited.stream()
        .filter(
            other ->
                citations != null && !citations.citesOtherIssue(other) && !under(other).passes())
        .findFirst()
        .ifPresent(
            other ->
                chosen
                    .remarks()
                    .unsettle(
                        "",
                        "the report cites the laws of both "
                            + pack()
                            + " and "
                            + other
                            + ", and passes only under the first; choose one with --pack"));
  }

  private static boolean showsLaw(Filed filed) {
    return filed.field() != Field.VALUE
        || filed.expected().finding() != null
        || Checks.POWER_DENSITY.equals(filed.check());
  }

  private OneReading under(String pack) {
    return readings.computeIfAbsent(
        pack,
        id ->
            new OneReading(
                document,
                settings,
                new Law(id, laws.packs(), reader),
                laws.named().contains(id) ? laws.named() : List.of(id)));
  }

  /** Which figures fit only breaks a tie between laws that are cited. */
  private OneReading fittest(List<String> packs) {
    OneReading best = under(packs.get(0));
    for (String pack : packs.subList(1, packs.size())) {
      if (best.figures().stream().anyMatch(LabReport::isOpen)
          && fitting(under(pack)) > fitting(best)) {
        best = under(pack);
      }
    }
    return best;
  }

  private static long fitting(OneReading reading) {
    return reading.figures().stream()
        .filter(filed -> filed.isNear() && !filed.check().equals("equation"))
        .count();
  }

  private static boolean isOpen(Filed filed) {
    return !filed.isNear() || filed.check().equals("equation");
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public List<String> packs() {
    return List.of(pack());
  }

  private String pack() {
    return chosen.pack();
  }

  @Override
  public Device device() {
    return chosen.device();
  }

  @Override
  public List<Message> notes() {
    return chosen.remarks().notes();
  }

  /** The options that would settle what keeps the device from passing. */
  public List<String> settlingOptions() {
    return chosen.remarks().settlingOptions();
  }

  @Override
  public List<Remarks.ColumnRole> columns() {
    return chosen.remarks().columns();
  }

  @Override
  public String yaml() {
    return (cited.isEmpty() ? "" : "# The report is under the pack " + pack() + ".\n")
        + chosen.yaml();
  }

  /**
   * Every printed figure that is no input. A report that cites two laws may print figures under
   * both.
   */
  public List<Filed> figures() {
    List<Filed> figures = new ArrayList<>(chosen.figures());
    for (String other : cited) {
      if (!other.equals(pack()) && figures.stream().anyMatch(filed -> !filed.isNear())) {
        Map<Cell, Filed> there =
            under(other).figures().stream()
                .filter(Filed::isNear)
                .collect(Collectors.toMap(Filed::cell, filed -> filed));
        figures.replaceAll(
            filed -> filed.isNear() ? filed : there.getOrDefault(filed.cell(), filed));
      }
    }
    if (citations != null && !cited.isEmpty() && citations.citesOtherIssue(pack())) {
      figures.replaceAll(
          filed ->
              filed.isNear() || filed.field() == Field.VALUE
                  ? filed
                  : filed.withoutValue(
                      "the report cites another issue of its law than the pack holds"));
    }
    return figures;
  }

  /**
   * Another pack under which more of the figures fit, if the user named none and the document cites
   * none.
   */
  public Optional<String> betterPack() {
    if (!laws.named().isEmpty()
        || !cited.isEmpty()
        || chosen.figures().stream()
            .allMatch(
                filed ->
                    filed.isNear()
                        || (filed.field() == Field.VALUE && filed.computed().isPresent()))) {
      return Optional.empty();
    }
    OneReading best =
        fittest(
            Stream.concat(Stream.of(pack()), laws.packs().get().folder().jurisdictions().stream())
                .distinct()
                .toList());
    return Optional.of(best.pack()).filter(id -> !id.equals(pack()));
  }
}
