package org.rfcheck.reader.prose;

import java.util.List;
import org.rfcheck.reader.layout.Column;
import org.rfcheck.reader.layout.Cue;
import org.rfcheck.reader.layout.Family;
import org.rfcheck.reader.layout.Key;
import org.rfcheck.reader.prose.Mention.Form;

/** The values that have been gathered for one transmitter, and whether another is one of them. */
record Gathered(List<Mention> block) {
  /** Other figures are left to be matched with what the rows give. */
  boolean takes(Mention mention) {
    Column column = mention.column();
    if (mention.form() == Form.QUOTED) {
      return false;
    }
    boolean apart = mention.isApart();
    return switch (mention.key().kind()) {
      case EMISSION ->
          column.chosen()
              || column.saysPower()
              || column.says(Cue.FIELD)
              || apart
              || (mention.equation() != null && sends())
              || isPlainlyPower(mention);
      case QUANTITY ->
          (mention.form() != Form.IN_SENTENCE || (mention.key() == Key.TUNE_UP && sends()))
              && (mention.key() != Key.TUNE_UP || column.says(Cue.TUNE_UP))
              && !column.words().matches(".*\\b(?:receiv\\w*|rx|gps|gnss)\\b.*")
              && (mention.key() != Key.DISTANCE || mention.isSeparation())
              && !column.says(Cue.LIMIT);
      case CLAIM ->
          (sends()
                  || apart
                  || (mention.form() == Form.LABELLED && mention.item().family() == Family.POWER))
              && !column.says(Cue.SUM)
              && (mention.equation() == null || mention.equation().terms().size() < 2)
              && !(mention.item().family() == Family.PERCENT && !apart && !column.says(Cue.RATIO))
              && !(mention.form() == Form.IN_SENTENCE
                  && mention.before() == null
                  && column.says(Cue.LIMIT))
              && (mention.before() == null
                  || block.stream().anyMatch(other -> other.item().equals(mention.before())))
              && block.stream()
                  .noneMatch(
                      other ->
                          other.key().kind() == Key.Kind.CLAIM
                              && !apart
                              && isAlike(other, mention));
      default ->
          apart
              && mention.key() == Key.UNKNOWN
              && (mention.cell().place().kind().isSheet()
                  || mention.item().family() != Family.NONE);
    };
  }

  /**
   * With no word for it, a power is known by its radio's name, by a label before dBm, or by the
   * figure that it restates.
   */
  private boolean isPlainlyPower(Mention mention) {
    if (mention.restates()
        && block.stream().anyMatch(other -> other.item().equals(mention.before()))) {
      return true;
    }
    // EN 62479 calls its level Pmax.
    boolean labelled =
        !mention.restates() && !Cue.squeezed(mention.column().words()).equals("pmax");
    return mention.form() == Form.IN_SENTENCE
        ? !mention.radio().isEmpty()
        : labelled && mention.item().unit().equals("dBm");
  }

  private static boolean isAlike(Mention one, Mention other) {
    return one.item().family() == other.item().family()
        && one.column().says(Cue.LIMIT) == other.column().says(Cue.LIMIT);
  }

  boolean sends() {
    return block.stream().anyMatch(mention -> mention.key().kind() == Key.Kind.EMISSION);
  }
}
