package org.rfcheck.device;

import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Distance;

/**
 * One place at which the fields were measured, before tune-up.
 *
 * @param name such as "top"; may be empty
 * @param e in V/m
 * @param h in A/m
 */
public record Position(String name, Distance distance, @Nullable Double e, @Nullable Double h) {}
