package org.rfcheck.reader.layout;

import java.util.regex.Pattern;

/** The kinds of unit. A figure's unit is the first thing that tells what it is. */
public enum Family {
  FREQUENCY(".?Hz"),
  POWER("dBmW?|dBW|[pnumk]?W|watts?"),
  GAIN("dB[id]|numeric"),
  DECIBELS("dB"),
  LENGTH("[mck]?m|in|inch|inches|ft|feet|meters?|metres?"),
  DENSITY("[um]?W/c?m2"),
  E_FIELD(".*V/m"),
  H_FIELD(".*A/m|uT"),
  SAR(".?W/k?g"),
  PERCENT("%"),
  NONE("1?");

  private final Pattern units;

  Family(String units) {
    this.units = Pattern.compile(units, Pattern.CASE_INSENSITIVE);
  }

  public static Family of(String unit) {
    for (Family family : values()) {
      if (family.units.matcher(unit).matches()) {
        return family;
      }
    }
    return NONE;
  }
}
