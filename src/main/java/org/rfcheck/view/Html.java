package org.rfcheck.view;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.rfcheck.text.Printable;

/** Fills a template of {@code src/main/jte}. Users' text is escaped. */
public final class Html {
  /** Where the build puts every template. */
  private static final String TEMPLATES = "org.rfcheck.view.exhibit";

  private Html() {}

  public static String render(String template, Map<String, Object> values) {
    StringOutput page = new StringOutput();
    TemplateEngine.createPrecompiled(null, ContentType.Html, Html.class.getClassLoader(), TEMPLATES)
        .render(template, values, page);
    // The engine escapes markup, but lets control characters through.
    return Arrays.stream(page.toString().strip().split("\n", -1))
        .map(line -> Printable.of(line.stripLeading()))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
