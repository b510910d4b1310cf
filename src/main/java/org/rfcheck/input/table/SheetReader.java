package org.rfcheck.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rfcheck.input.table.Grouping.Member;
import org.rfcheck.input.table.ImportedDevice.Part;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.InputLimits;
import org.rfcheck.text.Words;

/** Turns one sheet into a device. */
final class SheetReader {
  /** From here up, the general limit is 1 mW/cm²: 47 CFR 1.1310(e)(1), Table 1. */
  private static final double UNIT_LIMIT_MHZ = 1500;

  private SheetReader() {}

  static ImportedDevice read(Sheet sheet, TableSettings settings, Remarks remarks) {
    Headings headings = new Headings(settings.columns());
    Layout.Rows found = Layout.read(sheet, headings, remarks);
    List<Entry> entries = found.entries();
    if (entries.isEmpty() || entries.size() > InputLimits.TRANSMITTERS) {
      remarks.refuse(
          0,
          entries.isEmpty()
              ? "there are no figures under the header; give each transmitter a row"
              : "there are more than the limit of "
                  + InputLimits.printed(InputLimits.TRANSMITTERS)
                  + " transmitters; keep the worst channel of each mode");
      remarks.stopIfRefused();
    }
    headings
        .unused()
        .forEach(
            option ->
                remarks.caution(
                    "--column " + Excerpt.quoted(option) + " names no header of this table"));
    sheet
        .hiddenRows()
        .forEach(row -> remarks.note("row " + row, "hidden, and read like the others"));
    Quantities quantities = new Quantities(entries, sheet.semicolons(), remarks);
    Map<String, String> keys = DeviceKeys.read(entries, settings, quantities, remarks);
    InputsReader reader = new InputsReader(quantities, remarks, settings.distance());
    List<Inputs> rows = entries.stream().flatMap(entry -> reader.read(entry).stream()).toList();
    List<Member> members = Grouping.of(rows, settings.oneAtATime(), remarks);
    Claims printed = new Claims(quantities, remarks);
    List<Part> claims = claims(members, printed);
    if (!settings.oneAtATime()) {
      boolean limitsAreOne =
          !"occupational".equals(keys.get(Key.EXPOSURE.word()))
              && rows.stream().allMatch(row -> row.band().lowMHz() >= UNIT_LIMIT_MHZ);
      sum(found, limitsAreOne, printed, remarks).ifPresent(claims::add);
    }
    remarks.stopIfRefused();

    List<String> distances =
        rows.stream().map(row -> row.values().getOrDefault(Key.DISTANCE, "")).distinct().toList();
    if (distances.size() == 1) {
      keys.put(Key.DISTANCE.word(), distances.get(0));
    }
    List<String> radios = members.stream().map(Member::radio).distinct().toList();
    if (radios.size() > 1) {
      remarks.note(
          Words.list(radios),
          settings.oneAtATime()
              ? "these radios are alternatives, and never send together"
              : "these radios send together; --one-at-a-time makes them alternatives");
    }
    String cautions = remarks.cautions();
    if (!cautions.isEmpty()) {
      keys.put("notes", cautions);
    }
    return new ImportedDevice(
        keys,
        members.stream().map(member -> transmitter(member, distances.size() > 1)).toList(),
        settings.oneAtATime() ? radios : List.of(),
        claims,
        remarks.notes());
  }

  private static Optional<Part> sum(
      Layout.Rows found, boolean limitsAreOne, Claims printed, Remarks remarks) {
    // Several sums, or one with rows below it, are each of a part of the device.
    if (found.totals().size() != 1
        || found.entries().stream()
            .anyMatch(entry -> entry.line() > found.totals().get(0).line())) {
      return Optional.empty();
    }
    Entry total = found.totals().get(0);
    Optional<Map<String, String>> claim = printed.ofTotal(total, limitsAreOne);
    if (claim.isPresent()) {
      remarks.read(total.place());
      remarks.note(total.place(), "a claim on the sum of all radios' ratios");
    }
    return claim.map(keys -> new Part(total.place(), total.line(), keys));
  }

  private static List<Part> claims(List<Member> members, Claims printed) {
    Set<String> seen = new HashSet<>();
    List<Part> claims = new ArrayList<>();
    for (Member member : members) {
      if (seen.add(member.inputs().place())) {
        Entry entry = member.inputs().entry();
        printed
            .of(member.inputs(), member.id())
            .forEach(claim -> claims.add(new Part(entry.place(), entry.line(), claim)));
      }
    }
    return claims;
  }

  private static Part transmitter(Member member, boolean ownDistance) {
    Entry entry = member.inputs().entry();
    Map<Key, String> values = new EnumMap<>(member.inputs().values());
    values.put(Key.ID, member.id());
    values.put(
        Key.RADIO,
        member.radio().equals(member.id()) && member.mode().isEmpty() ? "" : member.radio());
    values.put(Key.MODE, member.mode());
    Stream.of(Key.ANTENNA, Key.REPORT, Key.CORRELATED)
        .forEach(key -> values.put(key, entry.name(key)));
    if (!ownDistance) {
      values.remove(Key.DISTANCE);
    }
    values.values().removeIf(String::isEmpty);
    Map<String, String> keys = new LinkedHashMap<>();
    values.forEach((key, text) -> keys.put(key.word(), text));
    return new Part(entry.place(), entry.line(), keys);
  }
}
