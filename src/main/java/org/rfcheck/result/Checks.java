package org.rfcheck.result;

/**
 * The names of the checks that every pack shares. Rules use these constants; a pack may add its
 * own.
 */
public final class Checks {
  public static final String POWER_DENSITY = "power-density";
  public static final String E_FIELD = "e-field";
  public static final String H_FIELD = "h-field";
  public static final String SAR = "sar";
  public static final String ONE_MILLIWATT = "one-milliwatt";
  public static final String SAR_THRESHOLD = "sar-threshold";
  public static final String ERP_THRESHOLD = "erp-threshold";
  public static final String SAR_EXCLUSION = "sar-exclusion";
  public static final String EIRP_THRESHOLD = "eirp-threshold";
  public static final String LOW_POWER = "low-power";
  public static final String DECISION = "decision";
  public static final String RADIO = "radio";
  public static final String SIMULTANEOUS = "simultaneous";
  public static final String EIRP = "eirp";
  public static final String ERP = "erp";
  public static final String CONVERSION = "conversion";
  public static final String MINIMUM_DISTANCE = "minimum-distance";
  public static final String MAXIMUM_GAIN = "maximum-gain";
  public static final String MEASURED_DENSITY = "measured-density";
  public static final String NEAR_FIELD = "near-field";
  public static final String UNCONFIRMED = "unconfirmed";

  private Checks() {}
}
