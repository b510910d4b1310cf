package org.rfcheck.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rfcheck.RfCheck;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;

/** What {@code check --format csv} does once its packs are loaded. */
public final class WarmBatch {
  private WarmBatch() {}

  /** Gives the CSV. */
  public static String run(RfCheck checker, Path devices, int jobs) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(csv, System.err, Map.of(), false, false);
    try (Stream<PendingDevice> pending = DeviceFiles.open(List.of(devices));
        Output out = Output.open(terminal, null);
        Progress progress = new Progress(terminal, "devices", false)) {
      Job.guarded(
          () ->
              new Batch(checker, new Listing.Csv(), terminal, progress, out)
                  .run(pending.iterator(), jobs));
    }
    return csv.toString(StandardCharsets.UTF_8);
  }
}
