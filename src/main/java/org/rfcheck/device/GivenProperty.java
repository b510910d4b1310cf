package org.rfcheck.device;

/**
 * A value under a device's {@code properties}, for which rfcheck has no key of its own. A pack
 * declares what the value may be, so it is checked only when the rules run, and keeps its file and
 * line for the error message.
 */
public record GivenProperty(String name, String value, String file, int line) {}
