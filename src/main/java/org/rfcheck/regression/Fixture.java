package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rfcheck.audit.Audit;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.result.Assessment;

/**
 * A device, and the results that one pack should give for it.
 *
 * @param verdictChanges with {@code claims}, what an audit of the device's claims should say
 */
public record Fixture(
    DeviceEntry entry,
    String pack,
    @Nullable String verdict,
    List<ExpectedFinding> findings,
    @Nullable String verdictChanges,
    List<ExpectedClaim> claims,
    int line) {
  /** The fixture's file and line, its device's name and its pack. */
  public String name() {
    String product = entry.device().name();
    return entry.file()
        + ":"
        + entry.line()
        + (product.isEmpty() ? "" : " " + product)
        + " ["
        + pack
        + "]";
  }

  boolean audits() {
    return verdictChanges != null || !claims.isEmpty();
  }

  /** The packs that are needed to run this fixture. */
  List<String> packs() {
    return audits() ? List.of(pack, Audit.PACK) : List.of(pack);
  }

  List<Mismatch> compare(Assessment actual) {
    List<Mismatch> mismatches = new ArrayList<>();
    if (verdict != null && !verdict.equals(actual.verdict().toString())) {
      mismatches.add(
          new Mismatch(
              line,
              "verdict",
              verdict,
              actual.verdict().toString(),
              actual.decisive().orElse(null)));
    }
    findings.forEach(expected -> mismatches.addAll(expected.compare(actual)));
    return mismatches;
  }

  List<Mismatch> compare(Audit actual) {
    List<Mismatch> mismatches = new ArrayList<>();
    if (verdictChanges != null && Boolean.parseBoolean(verdictChanges) != actual.verdictChanges()) {
      mismatches.add(
          new Mismatch(
              line,
              "verdictChanges",
              verdictChanges,
              String.valueOf(actual.verdictChanges()),
              null));
    }
    claims.forEach(expected -> mismatches.addAll(expected.compare(actual)));
    return mismatches;
  }
}
