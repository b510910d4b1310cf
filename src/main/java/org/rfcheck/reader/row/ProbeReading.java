package org.rfcheck.reader.row;

/**
 * One field that was measured at one place.
 *
 * @param position its name, with the load state; or empty
 * @param distance the probe's; or empty if nothing gives it
 */
public record ProbeReading(String position, String distance, Stated field) {
  /** A distance from this on is a test site's, and says nothing of where a person is. */
  public static final double TEST_SITE_MM = 1000;

  /** Why a measurement from beyond the person proves nothing. */
  public static String tooFar(String probe, String person) {
    return "was measured at "
        + probe
        + ", but a person comes to "
        + person
        + ", where the exposure is higher; measure there, or correct the distance";
  }
}
