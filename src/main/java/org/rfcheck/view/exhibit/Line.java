package org.rfcheck.view.exhibit;

/** A row of a table of two columns. */
record Line(String name, String text) {}
