package org.rfcheck.fact;

/** How much of a sum one transmitter or radio makes up, from 0 to 1. */
public record Part(String name, double fraction) {}
