package org.rfcheck.result;

import java.util.List;

/**
 * What a pack says of itself.
 *
 * @param sha256 over its files and those that it includes
 * @param without the files and rules of included packs that it leaves out
 */
public record PackInfo(
    String id,
    String title,
    String edition,
    List<String> notEncoded,
    String sha256,
    List<String> without) {

  /** One that leaves nothing out. */
  public PackInfo(String id, String title, String edition, List<String> notEncoded, String sha256) {
    this(id, title, edition, notEncoded, sha256, List.of());
  }

  /** Enough of the hash for a person to compare. */
  public String shortHash() {
    return sha256.substring(0, Math.min(12, sha256.length()));
  }
}
