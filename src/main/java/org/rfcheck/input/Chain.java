package org.rfcheck.input;

import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Transmitter;

/**
 * A transmitter with its radio and mode. These are kept even if the transmitter has mistakes, so
 * that those do not cause false reports about radios and groups.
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
