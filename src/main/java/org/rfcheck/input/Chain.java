package org.rfcheck.input;

import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Transmitter;

/**
 * A transmitter's place in its radio. It is known even where the transmitter has mistakes, so that
 * those do not set off false ones about radios and groups.
 *
 * @param mode empty if it names none
 * @param transmitter null if it has mistakes
 */
record Chain(
    Fields fields,
    String id,
    String radio,
    String mode,
    @Nullable Boolean correlated,
    @Nullable Transmitter transmitter) {

  /** The key that names its radio. */
  String radioKey() {
    return fields.has("radio") ? "radio" : "id";
  }
}
