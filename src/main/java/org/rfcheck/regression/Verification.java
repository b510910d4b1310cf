package org.rfcheck.regression;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rfcheck.device.Device;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.SavedRecord;
import org.rfcheck.pack.Build;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.Verdict;
import org.rfcheck.text.Excerpt;
import org.rfcheck.text.Words;

/**
 * A saved record, compared with the result of checking its device again.
 *
 * @param ofAudit whether the record also holds an audit, which is not run again
 * @param alterations where the record differs from the new result, although the rules and the
 *     program are the same
 */
public record Verification(
    String file,
    String recordedVersion,
    String localVersion,
    String recordedVerdict,
    String localVerdict,
    List<Rerun> packs,
    List<Alteration> alterations,
    boolean ofAudit) {
  /** The outcome of verifying a record. */
  public enum Status {
    REPRODUCED,
    /** Under other rules or another version, every figure and verdict is the same. */
    HOLDS,
    /**
     * Under other rules or another version, a figure or a verdict differs, or a pack is missing.
     */
    DIFFERS,
    ALTERED
  }

  /**
   * One assessment, run again.
   *
   * @param localHash empty if there is no such pack here
   * @param moved the findings whose figures or outcome differ
   * @param noted the new or reworded cautions, and the new findings that decide nothing
   */
  public record Rerun(
      String pack,
      String recordedHash,
      String localHash,
      String recordedVerdict,
      String localVerdict,
      List<FindingChange> moved,
      List<FindingChange> noted) {
    public boolean sameRules() {
      return !localHash.isEmpty() && localHash.equals(recordedHash);
    }

    boolean holds() {
      return !localHash.isEmpty() && recordedVerdict.equals(localVerdict) && moved.isEmpty();
    }
  }

  /** A value in the record that differs from the new result. The path is a JSON pointer. */
  public record Alteration(String path, String recorded, String local) {}

  /** Only the record's device and the ids of its packs go into the new run. */
  public static Verification of(SavedRecord saved, Packs local) {
    Device device = saved.device();
    String version = saved.json().at("/tool/version").asText();
    boolean sameProgram = version.equals(Build.version());
    List<Rerun> reruns = new ArrayList<>();
    List<Alteration> alterations = new ArrayList<>();
    Map<String, Assessment> fresh = new LinkedHashMap<>();
    for (JsonNode recorded : saved.assessments()) {
      String id = recorded.at("/pack/id").asText();
      if (!local.folder().packIds().contains(id)) {
        reruns.add(
            new Rerun(
                id,
                recorded.at("/pack/sha256").asText(),
                "",
                recorded.path("verdict").asText(),
                "",
                List.of(),
                List.of()));
        continue;
      }
      Assessment assessment = fresh.computeIfAbsent(id, key -> local.get(key).assess(device));
      JsonNode now =
          SavedRecord.of("", new CheckRecord(version, device, List.of(assessment)))
              .assessments()
              .get(0);
      Rerun rerun = rerun(recorded, now);
      if (sameProgram && rerun.sameRules()) {
        findAlterations("/assessments/" + reruns.size(), recorded, now, alterations);
      }
      reruns.add(rerun);
    }
    String verdict =
        fresh.values().stream()
            .map(Assessment::verdict)
            .reduce(Verdict::worse)
            .map(Verdict::toString)
            .orElse("");
    if (sameProgram && reruns.stream().allMatch(Rerun::sameRules)) {
      alterations.clear();
      findAlterations(
          "",
          saved.withoutAudit(),
          SavedRecord.of("", new CheckRecord(version, device, List.copyOf(fresh.values()))).json(),
          alterations);
    }
    return new Verification(
        saved.file(),
        version,
        Build.version(),
        saved.json().path("verdict").asText(),
        verdict,
        reruns,
        alterations,
        saved.json().has("claims"));
  }

  private static Rerun rerun(JsonNode recorded, JsonNode now) {
    Map<Boolean, List<FindingChange>> harmless =
        HarmlessChanges.withRewordedJoined(
                FindingChange.between(SavedRecord.findings(recorded), SavedRecord.findings(now)))
            .stream()
            .collect(Collectors.partitioningBy(HarmlessChanges.harmlessIn(now)));
    List<FindingChange> moved =
        harmless.getOrDefault(false, List.of()).stream()
            .filter(
                change ->
                    change.moved()
                        || Stream.of("frequencyMHz", "distanceCm", "averagingMinutes", "terms")
                            .anyMatch(change::moved))
            .toList();
    return new Rerun(
        now.at("/pack/id").asText(),
        recorded.at("/pack/sha256").asText(),
        now.at("/pack/sha256").asText(),
        recorded.path("verdict").asText(),
        now.path("verdict").asText(),
        moved,
        harmless.getOrDefault(true, List.of()));
  }

  /** Layout, the order of keys and the spelling of a number do not count as alterations. */
  private static void findAlterations(
      String path, JsonNode recorded, JsonNode now, List<Alteration> found) {
    if (recorded.isObject() && now.isObject()) {
      Stream.concat(now.propertyStream(), recorded.propertyStream())
          .map(Map.Entry::getKey)
          .distinct()
          .forEach(
              key -> findAlterations(path + "/" + key, recorded.path(key), now.path(key), found));
    } else if (recorded.isArray() && now.isArray() && recorded.size() == now.size()) {
      IntStream.range(0, now.size())
          .forEach(i -> findAlterations(path + "/" + i, recorded.get(i), now.get(i), found));
    } else if ((recorded.isNumber() && now.isNumber())
        ? recorded.doubleValue() != now.doubleValue()
        : !recorded.equals(now)) {
      found.add(new Alteration(path, shown(recorded), shown(now)));
    }
  }

  private static String shown(JsonNode value) {
    if (value.isContainerNode()) {
      return Words.count(value.size(), "item");
    }
    return value.isMissingNode() ? "nothing" : Excerpt.shortened(value.toString());
  }

  public Status status() {
    if (!alterations.isEmpty()) {
      return Status.ALTERED;
    }
    if (!recordedVerdict.equals(localVerdict) || !packs.stream().allMatch(Rerun::holds)) {
      return Status.DIFFERS;
    }
    return recordedVersion.equals(localVersion) && packs.stream().allMatch(Rerun::sameRules)
        ? Status.REPRODUCED
        : Status.HOLDS;
  }

  public boolean holds() {
    return status() == Status.REPRODUCED || status() == Status.HOLDS;
  }
}
