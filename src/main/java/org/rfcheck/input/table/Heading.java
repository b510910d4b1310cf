package org.rfcheck.input.table;

import org.rfcheck.text.Excerpt;

/**
 * A column's header, or the label of a value, and what it says.
 *
 * @param place its column's letter, or its cell
 * @param words its words in lower case, without the unit
 * @param at the distance in "Field strength at 3 m"; or empty
 * @param chosen whether {@code --column} gave its key
 */
record Heading(
    String text, String place, String words, Key key, String unit, String at, boolean chosen) {
  Heading as(Key other, String otherUnit) {
    return new Heading(text, place, words, other, otherUnit, at, chosen);
  }

  Heading chosenAs(Key other, String otherUnit) {
    return new Heading(text, place, words, other, otherUnit, at, true);
  }

  /** Labs write "Test distance" for the distance to a person and to the measuring antenna alike. */
  boolean isTestDistance() {
    return !chosen && Synonyms.has(words, "testDistance");
  }

  /** As a note names it. */
  String described() {
    return text.isEmpty() ? place : place + " " + Excerpt.quoted(text);
  }

  /** The option that says what it holds. */
  String option(String meaning) {
    return "--column \"" + (text.isEmpty() ? place : text) + "=" + meaning + "\"";
  }
}
