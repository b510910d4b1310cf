package org.rfcheck.reader;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rfcheck.device.Device;
import org.rfcheck.quantity.QuantityParser;
import org.rfcheck.reader.Grouping.Member;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.reader.role.Law;
import org.rfcheck.reader.role.RowReadings;
import org.rfcheck.reader.row.InputsReader;
import org.rfcheck.reader.row.Quantities;
import org.rfcheck.reader.row.Stated;
import org.rfcheck.reader.row.Surroundings;
import org.rfcheck.reader.row.TableSettings.Sending;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Finding;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;
import org.rfcheck.text.Words;

/** Puts the rows that count together as one device, and says what no pass may rest on. */
final class Assembly {
  private static final double ROUNDING_DB = 0.1;

  private final List<RowReadings> rows;
  private final Map<String, SourceRows> sources = new LinkedHashMap<>();
  private final Map<Key, String> keys;
  private final Law law;
  private final List<String> packs;
  private final Remarks remarks;
  private List<Member> members = List.of();
  private boolean oneAtATime;
  private String standIn = "";
  private boolean distanceIsResult;

  /** The packs are those that the device is about to be checked against. */
  Assembly(
      List<RowReadings> rows, Map<Key, String> keys, Law law, List<String> packs, Remarks remarks) {
    this.rows = rows;
    this.keys = keys;
    this.law = law;
    this.packs = packs;
    this.remarks = remarks;
    SourceRows.of(rows).forEach(source -> sources.put(source.inputs().place(), source));
    double leastMm =
        rows.stream()
            .filter(SourceRows::statesDistance)
            .mapToDouble(
                row -> InputsReader.mm(row.inputs().values().getOrDefault(Key.DISTANCE, "")))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    sources.values().forEach(source -> source.vet(leastMm, remarks));
    remarks.stopIfRefused();
  }

  List<Member> members() {
    return members;
  }

  /** Where it is a guess which rows add up, both readings are worked out. */
  void group(Sending said, Evidence evidence) {
    Remarks own = remarks.draft();
    regroup(said == Sending.ONE_AT_A_TIME, own);
    List<Member> firsts =
        members.stream()
            .collect(
                Collectors.toMap(
                    Member::radio, member -> member, (first, later) -> first, LinkedHashMap::new))
            .values()
            .stream()
            .toList();
    Optional<String> apart =
        said != Sending.NOT_SAID || firsts.size() < 2
            ? Optional.empty()
            : evidence.apart(
                firsts.stream().map(member -> member.inputs().entry().radio()).toList());
    own.stopIfRefused();
    if (apart.isPresent()) {
      own = remarks.draft();
      regroup(true, own);
      own.caution(
          "",
          Message.of(
                  "the radios are taken to send one at a time, from "
                      + Excerpt.quoted(apart.get())
                      + "; ")
              .and(Kind.OPTION, "together")
              .and(" adds them up"));
    } else if (said == Sending.NOT_SAID
        && !evidence.together()
        && (Grouping.isGuess(members) || evidence.inDoubt())) {
      own = bothReadings(own);
    }
    remarks.addAll(own);
    List<String> radios = radios();
    if (radios.size() > 1 && (!oneAtATime || said == Sending.ONE_AT_A_TIME)) {
      remarks.note(
          Words.list(radios),
          oneAtATime
              ? Message.of("these radios are alternatives, and never send together")
              : Message.of("these radios send together; ")
                  .and(Kind.OPTION, "one-at-a-time")
                  .and(" makes them alternatives"));
    }
    Map<String, String> ids =
        members.stream()
            .collect(
                Collectors.toMap(
                    member -> member.inputs().place(), Member::id, (first, again) -> first));
    sources.forEach(
        (place, source) ->
            source.rows().forEach(row -> row.name(Objects.requireNonNull(ids.get(place)))));
  }

  private void regroup(boolean alternatives, Remarks own) {
    oneAtATime = alternatives;
    members =
        Grouping.of(sources.values().stream().map(SourceRows::inputs).toList(), alternatives, own);
  }

  private Remarks bothReadings(Remarks summed) {
    List<Assessment> together = assess();
    if (together.stream().allMatch(assessment -> assessment.verdict().passes())) {
      return summed;
    }
    Remarks own = remarks.draft();
    regroup(true, own);
    List<Assessment> apart = assess();
    for (int i = 0; i < apart.size(); i++) {
      Verdict alone = apart.get(i).verdict();
      if (alone != together.get(i).verdict() && !together.get(i).verdict().passes()) {
        own.unsettle(
            "",
            Message.of(
                    "nothing shows which rows send together. Added up they are "
                        + outcome(together.get(i))
                        + ", and one at a time they are "
                        + outcome(apart.get(i))
                        + "; add ")
                .and(Kind.OPTION, "together")
                .and(", or ")
                .and(Kind.OPTION, "one-at-a-time")
                .and(" if no two ever send at once"));
        return own;
      }
    }
    regroup(false, remarks.draft());
    return summed;
  }

  private static String outcome(Assessment assessment) {
    return assessment.verdict()
        + assessment
            .worst()
            .map(Finding::ratio)
            .map(ratio -> " at " + Figures.ratio(ratio) + " (" + Figures.percent(ratio) + ")")
            .orElse("");
  }

  /**
   * A report may list an antenna with more gain than its results use. No pass stands that this
   * would undo.
   */
  void tryGains(Surroundings surroundings, Quantities quantities) {
    double most =
        rows.stream()
            .flatMap(row -> row.inputs().options().getOrDefault(Key.GAIN, List.of()).stream())
            .mapToDouble(Assembly::dbi)
            .max()
            .orElse(Double.MAX_VALUE);
    Map<RowReadings, Stated> higher = new LinkedHashMap<>();
    for (RowReadings row :
        rows.stream().filter(each -> each.inputs().values().containsKey(Key.POWER)).toList()) {
      surroundings.gains(row.inputs().entry().radio().at(row.inputs().band())).stream()
          .flatMap(item -> quantities.as(item, Key.GAIN, item.column().unit()).stream())
          .filter(stated -> dbi(stated.text()) > most + ROUNDING_DB)
          .max(Comparator.comparingDouble(stated -> dbi(stated.text())))
          .ifPresent(stated -> higher.put(row, stated));
    }
    if (!higher.isEmpty()) {
      Stated first = higher.values().iterator().next();
      String text = "the gain " + first.text() + " is higher than any that the results use";
      List<Assessment> with =
          assess(
              row -> {
                Map<Key, String> values = counting(row);
                Optional.ofNullable(higher.get(row))
                    .ifPresent(stated -> values.put(Key.GAIN, stated.text()));
                return values;
              });
      if (with.stream().allMatch(assessment -> assessment.verdict().passes())) {
        remarks.caution(first.cell().place().brief(), text + "; the device passes with it too");
      } else {
        remarks.unsettle(
            first.cell().place().brief(),
            text
                + ", and with it the device does not pass; `rfcheck import` writes a device file that can say which is fitted");
      }
    }
  }

  private static double dbi(String gain) {
    return QuantityParser.PLAIN.gain(gain).dbi();
  }

  /**
   * A distance that is missing, recovered or itself a result decides nothing, unless the verdict is
   * the same at any.
   */
  void settleDistance(boolean isResult) {
    List<RowReadings> open =
        sources.values().stream()
            .flatMap(SourceRows::placed)
            .filter(
                row -> row.inputs().missing().contains(Key.DISTANCE) || !row.recovered().isEmpty())
            .toList();
    if (open.isEmpty() && !isResult) {
      return;
    }
    String recovered =
        open.stream()
            .map(RowReadings::recovered)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    if (recovered.isEmpty() && !isResult && passesAtAnyDistance()) {
      remarks.note(
          "", "no distance is given, and none is needed: the device is checked touching the body");
      return;
    }
    standIn = "";
    List<Assessment> assessments = assess();
    Optional<Finding> least =
        assessments.stream()
            .flatMap(assessment -> assessment.withCheck(Checks.MINIMUM_DISTANCE).stream())
            .filter(finding -> finding.value() != null)
            .max(Comparator.comparing(Finding::value));
    boolean fails =
        assessments.stream().anyMatch(assessment -> assessment.verdict() == Verdict.NOT_COMPLIANT);
    standIn =
        least
            .map(Finding::value)
            .filter(cm -> fails)
            .map(cm -> Figures.roundedUp(cm, 4) + " cm")
            .orElse("");
    String from =
        !standIn.isEmpty()
            ? " The device complies from " + standIn + " on."
            : least
                .filter(finding -> isResult)
                .map(finding -> " " + Words.capitalised(Words.ended(finding.message())))
                .orElse("");
    String what =
        isResult
            ? "the distance in the table is a result, and not the distance to a person."
            : recovered.isEmpty()
                ? "no distance to a person is given, so "
                    + (standIn.isEmpty() ? "20 cm" : standIn)
                    + " stands in."
                : "no distance to a person is given; the results follow from "
                    + recovered
                    + ", which is recovered from them.";
    remarks.unsettle(
        "",
        Message.of(what + from + " To settle it, add the distance with ")
            .and(Kind.OPTION, "distance")
            .and(
                recovered.isEmpty()
                    ? ""
                    : " \"" + recovered + "\", if that is the one that is kept"));
    distanceIsResult = isResult;
  }

  private boolean passesAtAnyDistance() {
    standIn = "10 cm";
    List<Assessment> apart = assess();
    standIn = "0 mm";
    List<Assessment> touching = assess();
    return IntStream.range(0, packs.size())
        .allMatch(
            i ->
                touching.get(i).verdict().passes()
                    && rows.stream()
                        .allMatch(
                            row ->
                                touching
                                    .get(i)
                                    .bySubject()
                                    .getOrDefault(row.id(), List.of())
                                    .stream()
                                    .filter(
                                        route ->
                                            route.exemption() && route.outcome() == Outcome.MET)
                                    .anyMatch(
                                        route ->
                                            apart
                                                .get(i)
                                                .find(row.id(), route.check())
                                                .filter(
                                                    far ->
                                                        Objects.equals(
                                                            far.numbers(), route.numbers()))
                                                .isPresent())));
  }

  private List<Assessment> assess() {
    return assess(this::counting);
  }

  private List<Assessment> assess(Function<RowReadings, Map<Key, String>> inputs) {
    Device device = law.device(device(inputs, false).tree());
    return packs.stream().map(pack -> law.pack(pack).assess(device)).toList();
  }

  private Map<Key, String> counting(RowReadings row) {
    Map<Key, String> values = new EnumMap<>(row.inputs().values());
    if (!row.recovered().isEmpty()) {
      values.put(Key.DISTANCE, row.recovered());
    }
    if (!standIn.isEmpty()
        && (distanceIsResult
            || !row.recovered().isEmpty()
            || row.inputs().missing().contains(Key.DISTANCE))) {
      values.put(Key.DISTANCE, standIn);
    }
    return values;
  }

  /** The device that the verdict is on. */
  ImportedDevice device() {
    return device(this::counting, true);
  }

  /** The device as the lab most likely worked it out. */
  Device asWorked() {
    return law.device(device(RowReadings::likeliest, false).tree());
  }

  private List<String> radios() {
    return members.stream().map(Member::radio).distinct().toList();
  }

  private ImportedDevice device(Function<RowReadings, Map<Key, String>> inputs, boolean remarked) {
    Map<String, Map<Key, String>> values =
        sources.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().values(inputs)));
    List<String> distances =
        values.values().stream()
            .map(each -> each.getOrDefault(Key.DISTANCE, ""))
            .distinct()
            .toList();
    Map<String, String> typed = new LinkedHashMap<>();
    keys.forEach((key, text) -> typed.put(key.word(), text));
    if (distances.size() == 1) {
      typed.put(Key.DISTANCE.word(), distances.get(0));
    }
    if (remarked) {
      typed.put("notes", remarks.cautions());
      typed.put("unsettled", remarks.unsettled());
      typed.values().removeIf(String::isEmpty);
    }
    return new ImportedDevice(
        typed,
        members.stream()
            .map(
                member ->
                    Objects.requireNonNull(sources.get(member.inputs().place()))
                        .transmitter(
                            member,
                            Objects.requireNonNull(values.get(member.inputs().place())),
                            distances.size() > 1))
            .toList(),
        oneAtATime ? radios().stream().map(List::of).toList() : List.of(),
        List.of());
  }
}
