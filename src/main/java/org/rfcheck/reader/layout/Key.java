package org.rfcheck.reader.layout;

import java.util.Arrays;
import java.util.Optional;
import org.rfcheck.text.Words;

/** What a column can hold. */
public enum Key {
  ID(Kind.NAME),
  RADIO(Kind.NAME),
  MODE(Kind.NAME),
  BAND(Kind.NAME),
  CHANNEL(Kind.NAME),
  ANTENNA(Kind.NAME),
  POSITION(Kind.NAME),
  REPORT(Kind.NAME),
  CORRELATED(Kind.NAME),
  FREQUENCY(Kind.QUANTITY),
  POWER(Kind.EMISSION),
  EIRP(Kind.EMISSION),
  ERP(Kind.EMISSION),
  FIELD_STRENGTH(Kind.EMISSION),
  MEASURED_AT(Kind.QUANTITY),
  TUNE_UP(Kind.QUANTITY),
  GAIN(Kind.QUANTITY),
  CABLE_LOSS(Kind.QUANTITY),
  DUTY_CYCLE(Kind.QUANTITY),
  GROUND_REFLECTION(Kind.QUANTITY),
  DIAMETER(Kind.QUANTITY),
  EFFICIENCY(Kind.QUANTITY),
  MEASURED_SAR(Kind.QUANTITY),
  MEASURED_E(Kind.QUANTITY),
  MEASURED_H(Kind.QUANTITY),
  MEASURED_DENSITY(Kind.QUANTITY),
  DISTANCE(Kind.QUANTITY),
  PRODUCT(Kind.DEVICE),
  MODEL(Kind.DEVICE),
  APPLICANT(Kind.DEVICE),
  ADDRESS(Kind.DEVICE),
  FCC_ID(Kind.DEVICE),
  IC(Kind.DEVICE),
  LAB(Kind.DEVICE),
  DATE(Kind.DEVICE),
  EXPOSURE(Kind.DEVICE),
  BODY_PART(Kind.DEVICE),
  ANTENNA_SPACING(Kind.DEVICE),
  DENSITY(Kind.CLAIM),
  LIMIT(Kind.CLAIM),
  RATIO(Kind.CLAIM),
  RESULT(Kind.CLAIM),
  EXCLUSION_RESULT(Kind.CLAIM),
  EXCLUSION_THRESHOLD(Kind.CLAIM),
  PTH(Kind.CLAIM),
  IGNORE(Kind.UNREAD),
  UNKNOWN(Kind.UNREAD);

  /** What becomes of a column's cells. */
  public enum Kind {
    NAME,
    QUANTITY,
    EMISSION,
    DEVICE,
    CLAIM,
    UNREAD
  }

  private final Kind kind;

  Key(Kind kind) {
    this.kind = kind;
  }

  static Optional<Key> of(String word) {
    return Arrays.stream(values())
        .filter(key -> key != UNKNOWN && key.word().equalsIgnoreCase(word))
        .findFirst();
  }

  public Kind kind() {
    return kind;
  }

  /** Whether it is one of a transmitter's figures. */
  public boolean isInput() {
    return kind == Kind.QUANTITY || kind == Kind.EMISSION;
  }

  /** Whether it is a measurement of the exposure, which can stand with no power. */
  public boolean isMeasured() {
    return this == MEASURED_SAR
        || this == MEASURED_E
        || this == MEASURED_H
        || this == MEASURED_DENSITY;
  }

  /** As device files and {@code --column} spell it. */
  public String word() {
    String[] parts = Words.of(this).split("-", -1);
    return parts[0] + (parts.length > 1 ? Words.capitalised(parts[1]) : "");
  }
}
