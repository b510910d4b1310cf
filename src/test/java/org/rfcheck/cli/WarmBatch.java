package org.rfcheck.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rfcheck.RfCheck;
import org.rfcheck.batch.Batch;
import org.rfcheck.cli.terminal.Exit;
import org.rfcheck.cli.terminal.Job;
import org.rfcheck.cli.terminal.Progress;
import org.rfcheck.cli.terminal.Terminal;
import org.rfcheck.input.DeviceFiles;
import org.rfcheck.input.PendingDevice;
import org.rfcheck.output.Output;
import org.rfcheck.view.Listing;

/** What {@code check --format csv} does once its packs are loaded. */
public final class WarmBatch {
  private WarmBatch() {}

  /** Gives the CSV. */
  public static String run(RfCheck checker, Path devices, int jobs) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(csv, System.err, Map.of(), false, false);
    try (Stream<PendingDevice> pending = DeviceFiles.open(List.of(devices));
        Output out = terminal.output(null);
        Progress progress = new Progress(terminal, "devices", false)) {
      Job.withWatchdog(
          () ->
              Exit.of(
                  new Batch(checker, new Listing.Csv(), progress, out)
                      .run(pending.iterator(), jobs)));
    }
    return csv.toString(StandardCharsets.UTF_8);
  }
}
