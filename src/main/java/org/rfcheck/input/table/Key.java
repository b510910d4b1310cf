package org.rfcheck.input.table;

import java.util.Arrays;
import java.util.Optional;
import org.rfcheck.text.Words;

/** What a column can hold, with the units that a header may give it. */
enum Key {
  ID(Kind.NAME, ""),
  RADIO(Kind.NAME, ""),
  MODE(Kind.NAME, ""),
  BAND(Kind.NAME, ""),
  CHANNEL(Kind.NAME, ""),
  ANTENNA(Kind.NAME, ""),
  REPORT(Kind.NAME, ""),
  CORRELATED(Kind.NAME, ""),
  FREQUENCY(Kind.QUANTITY, ".?Hz"),
  POWER(Kind.EMISSION, Units.POWER),
  EIRP(Kind.EMISSION, Units.POWER),
  ERP(Kind.EMISSION, Units.POWER),
  FIELD_STRENGTH(Kind.EMISSION, ".*V/m"),
  MEASURED_AT(Kind.QUANTITY, Units.LENGTH),
  TUNE_UP(Kind.QUANTITY, "dB"),
  GAIN(Kind.QUANTITY, "dB[id]?|numeric|linear"),
  CABLE_LOSS(Kind.QUANTITY, "dB"),
  DUTY_CYCLE(Kind.QUANTITY, "%"),
  GROUND_REFLECTION(Kind.QUANTITY, ""),
  MEASURED_SAR(Kind.QUANTITY, ".?W/k?g"),
  MEASURED_E(Kind.QUANTITY, ".*V/m"),
  MEASURED_H(Kind.QUANTITY, ".*A/m"),
  DISTANCE(Kind.QUANTITY, Units.LENGTH),
  PRODUCT(Kind.DEVICE, ""),
  MODEL(Kind.DEVICE, ""),
  APPLICANT(Kind.DEVICE, ""),
  ADDRESS(Kind.DEVICE, ""),
  FCC_ID(Kind.DEVICE, ""),
  IC(Kind.DEVICE, ""),
  LAB(Kind.DEVICE, ""),
  DATE(Kind.DEVICE, ""),
  EXPOSURE(Kind.DEVICE, ""),
  BODY_PART(Kind.DEVICE, ""),
  ANTENNA_SPACING(Kind.DEVICE, Units.LENGTH),
  DENSITY(Kind.CLAIM, Units.DENSITY),
  LIMIT(Kind.CLAIM, Units.DENSITY),
  RATIO(Kind.CLAIM, "%"),
  RESULT(Kind.CLAIM, Units.DENSITY),
  EXCLUSION_RESULT(Kind.CLAIM, Units.POWER),
  EXCLUSION_THRESHOLD(Kind.CLAIM, Units.POWER),
  PTH(Kind.CLAIM, Units.POWER),
  IGNORE(Kind.UNREAD, ""),
  UNKNOWN(Kind.UNREAD, "");

  /** What becomes of a column's cells. */
  enum Kind {
    NAME,
    QUANTITY,
    EMISSION,
    DEVICE,
    CLAIM,
    UNREAD
  }

  private final Kind kind;
  private final String units;

  Key(Kind kind, String units) {
    this.kind = kind;
    this.units = units;
  }

  static Optional<Key> of(String word) {
    return Arrays.stream(values())
        .filter(key -> key != UNKNOWN && key.word().equalsIgnoreCase(word))
        .findFirst();
  }

  Kind kind() {
    return kind;
  }

  /** Whether it is one of a transmitter's figures. */
  boolean isInput() {
    return kind == Kind.QUANTITY || kind == Kind.EMISSION;
  }

  boolean takes(String unit) {
    return unit.isEmpty() || unit.matches("(?i)" + units);
  }

  /** As device files and {@code --column} spell it. */
  String word() {
    String[] parts = Words.of(this).split("-", -1);
    return parts[0] + (parts.length > 1 ? Words.capitalised(parts[1]) : "");
  }
}
