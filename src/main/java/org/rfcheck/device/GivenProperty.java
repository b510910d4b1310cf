package org.rfcheck.device;

/**
 * A value for which rfcheck has no key. A pack declares what it may be, so it is checked only with
 * the rules, and keeps its place for the message.
 */
public record GivenProperty(String name, String value, String file, int line) {}
