package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rfcheck.cli.Cli;
import org.rfcheck.text.InputLimits;

/**
 * Kills, full disks, closed pipes and rules that never end, in a real process with a 256 MB heap.
 */
@EnabledOnOs(OS.LINUX)
class MishapsIT {
  private static final Path REFERENCE = Samples.REFERENCE.toAbsolutePath();
  private static final String DEVICE =
      "{\"distance\": \"20 cm\", \"transmitters\": [{\"id\": \"a\", \"frequency\": \"1 GHz\", \"eirp\": \"1 W\"}]}\n";

  @TempDir Path folder;

  private Path catalogue() {
    return Samples.write(folder.resolve("many.jsonl"), DEVICE.repeat(200_000));
  }

  @Test
  void neitherAKillNorTwoProcessesAtOnceSpoilTheCache() throws Exception {
    // Only edited files go into the cache. With several, the kill falls while there is more to
    // write.
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    for (String name : List.of("one", "two", "three")) {
      Samples.write(
          rules.resolve("fcc/" + name + ".drl"),
          "rule \"%s\" when $s : Source() then insert(caution($s, \"%<s\", \"seen\")); end"
              .formatted(name));
    }
    Object[] words = {"check", REFERENCE, "--format", "json", "--rules", rules};
    ProcessBuilder check = Processes.jar(folder, words);
    check.environment().put("RFCHECK_CACHE", folder.resolve("cache").toString());
    Process killed = check.start();
    Processes.awaitFile(killed, folder.resolve("cache/compiled"), file -> true);
    killed.destroyForcibly().waitFor();
    assertThat(folder.resolve("cache/compiled")).isNotEmptyDirectory();

    Cli right = Cli.run(words);
    assertThat(right.out()).contains("\"three\"");
    Process one = check.start();
    Process other = check.start();
    assertThat(List.of(Processes.finish(one), Processes.finish(other), Processes.run(check)))
        .containsOnly(right);
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = Processes.jar(folder, "check", catalogue(), "--format", "csv").start();
    assertThat(process.getInputStream().readNBytes(5)).asString().isEqualTo("file,");
    process.getInputStream().close();
    assertThat(Processes.finish(process)).isEqualTo(new Cli(141, "", ""));
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    Cli run =
        Processes.run(
            Processes.jar(folder, "check", REFERENCE).redirectOutput(new File("/dev/full")));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("rfcheck: the output could not be written").hasLineCount(1);
  }

  @Test
  void anInterruptedRunLeavesTheEarlierFileWholeAndNoDraft() throws Exception {
    Path output = Samples.write(folder.resolve("out/summary.csv"), "earlier");
    Process process = Processes.jar(folder, "check", catalogue(), "-o", output).start();
    Processes.awaitFile(
        process, output.getParent(), file -> file.getName().endsWith(".part") && file.length() > 0);
    process.destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(output).hasContent("earlier");
    assertThat(output.getParent().toFile().list()).containsExactly("summary.csv");
  }

  @Test
  void aConsequenceThatNeverEndsIsNamed() throws Exception {
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Samples.write(
        rules.resolve("fcc/spin.drl"),
        "rule \"Spin\" when then while (true) { java.util.concurrent.locks.LockSupport.park(); } end");
    Cli run = Processes.run(Processes.jar(folder, "check", REFERENCE, REFERENCE, "--rules", rules));
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("spin.drl:1: rule \"Spin\" did not end");
  }

  @Test
  void theLargestDeviceFitsInTheHeapAndOneMoreTransmitterIsRefused() throws Exception {
    Function<Integer, Path> device =
        count ->
            Samples.write(
                folder.resolve(count + ".yaml"),
                IntStream.range(0, count)
                    .mapToObj(i -> "  - {id: t" + i + ", frequency: 2450 MHz, eirp: 1 mW}\n")
                    .collect(Collectors.joining("", "distance: 20 cm\ntransmitters:\n", "")));
    Cli run =
        Processes.run(
            Processes.jar(
                folder,
                "check",
                device.apply(InputLimits.TRANSMITTERS),
                device.apply(InputLimits.TRANSMITTERS + 1),
                "-o",
                "out.jsonl"));
    assertThat(run.err())
        .contains("2501.yaml:", "limit", "2 devices: 1 compliant, 1 could not be checked");
    assertThat(run.exit()).isEqualTo(2);
  }
}
