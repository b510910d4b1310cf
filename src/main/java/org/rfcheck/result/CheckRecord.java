package org.rfcheck.result;

import java.util.List;
import org.rfcheck.device.Device;

/** One device under every pack that was asked for. Every view renders this and computes nothing. */
public record CheckRecord(String toolVersion, Device device, List<Assessment> assessments) {
  public CheckRecord {
    if (assessments.isEmpty()) {
      throw new IllegalArgumentException("a record needs an assessment");
    }
    assessments = List.copyOf(assessments);
  }

  /** The worst verdict that any pack gave. */
  public Verdict verdict() {
    return assessments.stream().map(Assessment::verdict).reduce(Verdict.COMPLIANT, Verdict::worse);
  }
}
