package org.rfcheck.result;

/**
 * A rule, and the law that it stands for.
 *
 * @param source {@code PACK/FILE.drl:LINE}
 * @param evidence {@code text}, {@code secondary}, {@code unconfirmed} or {@code policy}
 */
public record Citation(String rule, String source, String clause, String evidence) {
  public boolean unconfirmed() {
    return evidence.equals("unconfirmed");
  }
}
