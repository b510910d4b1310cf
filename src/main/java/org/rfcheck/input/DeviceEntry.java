package org.rfcheck.input;

import org.jspecify.annotations.Nullable;
import org.rfcheck.device.Device;
import org.rfcheck.text.Node;

/**
 * A device and where it came from.
 *
 * @param line where the device begins in its file
 * @param expect a fixture's expectations, unread
 * @param claims an exhibit's printed figures, unread
 */
public record DeviceEntry(
    Device device, String file, int line, @Nullable Node expect, @Nullable Node claims) {}
