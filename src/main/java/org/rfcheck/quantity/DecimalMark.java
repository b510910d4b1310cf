package org.rfcheck.quantity;

/** What the rest of a file shows about its decimal mark. It settles a number such as 1,250. */
public enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA
}
