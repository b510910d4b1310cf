package org.rfcheck.quantity;

/**
 * The decimal mark that the rest of a file uses, if known. It decides how to read an ambiguous
 * number such as 1,250.
 */
public enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA
}
