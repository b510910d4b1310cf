package org.rfcheck.regression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.Packs;
import org.rfcheck.input.DeviceEntry;
import org.rfcheck.result.Assessment;
import org.rfcheck.result.Verdict;

/** A device, and what one pack should make of it. */
public record Fixture(
    DeviceEntry entry,
    String pack,
    @Nullable Verdict verdict,
    List<ExpectedFinding> findings,
    int line) {
  /** Where it stands, and what it shows. */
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

  boolean passes(Packs packs) {
    return compare(packs.get(pack).assess(entry.device())).isEmpty();
  }

  /** Where an assessment departs from it; empty if the fixture passes. */
  public List<Mismatch> compare(Assessment actual) {
    List<Mismatch> mismatches = new ArrayList<>();
    if (verdict != null && verdict != actual.verdict()) {
      mismatches.add(
          new Mismatch(
              line,
              "verdict",
              verdict.toString(),
              actual.verdict().toString(),
              actual.decisive().orElse(null)));
    }
    findings.forEach(expected -> mismatches.addAll(expected.compare(actual)));
    return mismatches;
  }
}
