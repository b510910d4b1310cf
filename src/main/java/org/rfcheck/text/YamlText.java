package org.rfcheck.text;

import java.util.regex.Pattern;

/**
 * Writes a string as a YAML scalar, quoted where needed, so that every YAML reader reads the same
 * string back, inside or outside braces.
 */
public final class YamlText {
  private static final Pattern SAFE_UNQUOTED =
      Pattern.compile("[\\p{L}\\d][\\p{L}\\d ./()±%+_~–-]*(?<! )|-\\d[\\d.±]* [\\w/]+");
  private static final Pattern READ_AS_OTHER_TYPE =
      Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null|[\\d._e+-]+|0[xob][\\da-f_]+");

  private YamlText() {}

  public static String scalar(String text) {
    return SAFE_UNQUOTED.matcher(text).matches() && !READ_AS_OTHER_TYPE.matcher(text).matches()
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
