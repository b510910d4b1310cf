package org.rfcheck.fact;

import java.util.Map;
import org.rfcheck.text.Figures;

/**
 * The distance and rule part that the exhibit's statements are based on.
 *
 * @param distanceCm the greatest at which any transmitter is declared
 * @param rulePart the parts of the law that the device is filed under, as typed; or empty
 */
public record Filing(double distanceCm, String rulePart) implements Fact {
  private static final int WHOLE_CM_FROM = 10;

  public boolean inContact() {
    return distanceCm == 0;
  }

  /** Rounded up to whole units, which read the same in every language. */
  public String distance() {
    if (distanceCm < WHOLE_CM_FROM) {
      return whole(distanceCm * 10) + " mm";
    }
    return distanceCm % 100 == 0 ? whole(distanceCm / 100) + " m" : whole(distanceCm) + " cm";
  }

  private static String whole(double size) {
    return Figures.exact(Math.ceil(Double.parseDouble(Figures.exact(size))));
  }

  @Override
  public String text() {
    return "filed for " + distance() + (rulePart.isEmpty() ? "" : ", under " + rulePart);
  }

  @Override
  public Map<String, Object> fields() {
    return TraceFields.of("distanceCm", distanceCm, "rulePart", rulePart);
  }
}
