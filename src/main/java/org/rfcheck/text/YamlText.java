package org.rfcheck.text;

import java.util.regex.Pattern;

/** Writes text so that every YAML reader takes it for that text, in or out of braces. */
public final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\d][\\p{L}\\d ./()±%+_~–-]*(?<! )|-\\d[\\d.±]* [\\w/]+");
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null|[\\d._e+-]+|0[xob][\\da-f_]+");

  private YamlText() {}

  public static String scalar(String text) {
    return PLAIN.matcher(text).matches() && !NOT_TEXT.matcher(text).matches()
        ? text
        : '"'
            + Printable.of(
                text.replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("\n", "\\n")
                    .replace("\t", "\\t"))
            + '"';
  }
}
