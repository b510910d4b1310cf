package org.rfcheck.view;

import java.util.Map;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/** Words a message for the workbench's page, which has controls where a command has options. */
public final class WorkbenchWords {
  private static final Map<String, String> CONTROL_OF_OPTION =
      Map.of(
          "distance", "Distance",
          "frequency", "Frequency",
          "gain", "Gain",
          "exposure", "Exposure",
          "body-part", "Body part",
          "one-at-a-time", "One at a time",
          "together", "All at once");

  private WorkbenchWords() {}

  public static String of(Message message) {
    return message
        .reworded(Kind.KEY, WorkbenchWords::quoted)
        .reworded(Kind.OPTION, WorkbenchWords::control)
        .text();
  }

  private static String control(String option) {
    String control = CONTROL_OF_OPTION.get(option);
    return control == null ? Message.of(Kind.OPTION, option).text() : quoted(control);
  }

  private static String quoted(String name) {
    return "“" + name + "”";
  }
}
