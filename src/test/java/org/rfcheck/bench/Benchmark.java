package org.rfcheck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rfcheck.RfCheck;
import org.rfcheck.Samples;
import org.rfcheck.cli.WarmBatch;
import org.rfcheck.engine.BareLoop;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.InputFacts;
import org.rfcheck.text.Figures;
import org.rfcheck.view.CsvSummary;
import org.rfcheck.web.Client;

/**
 * Measures each target as a ratio of two things that are timed in turn. Run it with {@code
 * bench/run}.
 */
public final class Benchmark {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final Path HERE = Path.of(".");

  /** The commit of release 0.2.0. */
  private static final String RELEASE = "dbae236";

  /** Short rounds meet the same machine; a second core needs longer ones to come up to speed. */
  private static final int SHORT_BATCH = 500;

  private static final int LONG_BATCH = 4000;

  private final Path folder;
  private boolean allMet = true;

  /** Something to time. */
  private interface Work {
    void run() throws Exception;
  }

  private Benchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws Exception {
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d cores%n%n| Case | Ratio | Target | | Medians |%n|---|---|---|---|---|%n",
        System.getProperty("java.version"),
        Runtime.getRuntime().availableProcessors());
    Benchmark benchmark = new Benchmark(Files.createDirectories(Path.of("target/bench")));
    benchmark.startUp();
    benchmark.workbench();
    benchmark.reports();
    benchmark.batch();
    benchmark.largeDevice();
    benchmark.launcherInBulk();
    benchmark.largeCatalogue();
    System.exit(benchmark.allMet ? 0 : 1);
  }

  private void startUp() throws Exception {
    Path released = cloneOfRelease();
    Work repeat = () -> check(HERE);
    Work withEmptyCache =
        () ->
            process(
                "",
                "env",
                "RFCHECK_CACHE=" + Files.createTempDirectory(folder, "cache"),
                "./rfcheck",
                "check",
                Samples.REFERENCE.toString());
    report(
        "Check with an empty cache, against a repeat check",
        -1.5,
        inTurn(2, 15, withEmptyCache, repeat));
    report("Repeat check, against 0.2.0", -0.75, inTurn(2, 31, repeat, () -> check(released)));
    report(
        "First check after an edit, against 0.2.0",
        -1,
        inTurn(1, 7, checkAfterAnEdit(HERE, "edited"), checkAfterAnEdit(released, "edited-0.2.0")));
  }

  /** A checkout of 0.2.0. Its launcher builds it in the first round, which is not timed. */
  private Path cloneOfRelease() throws Exception {
    Path clone = folder.resolve("0.2.0");
    if (!Files.exists(clone.resolve("rfcheck"))) {
      succeed("git", "clone", "--no-checkout", ".", clone.toString());
      succeed("git", "-C", clone.toString(), "checkout", RELEASE);
    }
    return clone;
  }

  private Work checkAfterAnEdit(Path checkout, String copy) {
    Path rules = Samples.copyOfRules(checkout.resolve("rules"), folder.resolve(copy));
    String table = Samples.read(rules.resolve(Samples.TABLE_1));
    return () -> {
      Samples.write(rules.resolve(Samples.TABLE_1), withANewFigure(table));
      check(checkout, "--rules", rules.toString());
    };
  }

  /** A text that no cache holds. */
  private static String withANewFigure(String table) {
    return table.replace("180/", "179." + System.nanoTime() + "/");
  }

  /** Checks the reference device with a checkout's launcher. */
  private void check(Path checkout, String... options) throws Exception {
    Stream<String> words =
        Stream.of(checkout.resolve("rfcheck").toString(), "check", Samples.REFERENCE.toString());
    succeed(Stream.concat(words, Stream.of(options)).toArray(String[]::new));
  }

  private void launcherInBulk() throws Exception {
    String devices =
        MadeUpDevices.ofFiveTransmitters(folder.resolve("50000.jsonl"), 50_000).toString();
    String out = folder.resolve("out.csv").toString();
    report(
        "50,000 devices through the launcher, against plain `java -jar`",
        -1.1,
        inTurn(
            0,
            3,
            () -> process("", "./rfcheck", "check", devices, "-o", out),
            () ->
                process(
                    "",
                    JAVA,
                    "-XX:+UseParallelGC",
                    "-jar",
                    "target/rfcheck.jar",
                    "check",
                    devices,
                    "-o",
                    out)));
  }

  private void workbench() throws Exception {
    Work version = () -> process("", JAVA, "-version");
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    Process server =
        builder(
                "",
                "./rfcheck",
                "serve",
                "examples",
                "--rules",
                rules.toString(),
                "--port",
                "0",
                "--no-browser")
            .start();
    try {
      Client client = new Client(server.inputReader().readLine());
      byte[] device = Files.readAllBytes(Samples.REFERENCE);
      report(
          "Warm check over HTTP, against `java -version`",
          -0.75,
          inTurn(
              30,
              41,
              () -> expect(client.post("/api/check?name=a.yaml", device), "verdict"),
              version));
      Object model = RfCheck.read(Samples.REFERENCE).get(0).typed();
      String table = Samples.read(rules.resolve(Samples.TABLE_1));
      Work edited =
          () ->
              expect(
                  client.ask(
                      "rules/try",
                      "pack",
                      "fcc",
                      "model",
                      model,
                      "drafts",
                      Map.of(Samples.TABLE_1, withANewFigure(table))),
                  "after");
      report(
          "Rule edit to its verdict in the workbench, against `java -version`",
          -10,
          inTurn(3, 15, edited, version));
    } finally {
      server.destroy();
    }
  }

  private static void expect(Client.Answer answer, String key) {
    if (!answer.body().contains('"' + key + '"')) {
      throw new IllegalStateException(answer.body());
    }
  }

  private void reports() throws Exception {
    Function<Path, Work> audit =
        file -> () -> process("-Xmx256m", "./rfcheck", "audit", file.toString());
    Path report = MadeUpReport.write(folder.resolve("10.pdf"), 10);
    Work tenPages = audit.apply(report);
    String released = cloneOfRelease().resolve("rfcheck").toString();
    report(
        "Audit of a ten-page report, against 0.2.0",
        -1,
        inTurn(2, 15, tenPages, () -> process("-Xmx256m", released, "audit", report.toString())));
    report(
        "Audit of a ten-page report, against a repeat check",
        -3,
        inTurn(2, 9, tenPages, () -> check(HERE)));
    report(
        "100 pages in a 256 MB heap, against 10",
        -11,
        inTurn(0, 3, audit.apply(MadeUpReport.write(folder.resolve("100.pdf"), 100)), tenPages));
  }

  private void batch() throws Exception {
    Path devices = MadeUpDevices.ofFiveTransmitters(folder.resolve("short.jsonl"), SHORT_BATCH);
    Path more = MadeUpDevices.ofFiveTransmitters(folder.resolve("long.jsonl"), LONG_BATCH);
    List<List<Fact>> facts = RfCheck.read(devices).stream().map(InputFacts::of).toList();
    RfCheck checker = RfCheck.load(Path.of("rules"), "fcc");
    CompiledPack pack = Samples.PACKS.get("fcc");
    report(
        "Batch on one thread, speed against a bare Drools loop",
        0.5,
        inTurn(8, 41, () -> BareLoop.run(pack, facts), () -> toCsv(checker, devices, 1)));
    report(
        "Batch on two threads, speed against one",
        1.5,
        inTurn(1, 5, () -> toCsv(checker, more, 1), () -> toCsv(checker, more, 2)));
  }

  private void largeDevice() throws Exception {
    RfCheck checker = RfCheck.load("fcc");
    Path large = MadeUpDevices.ofOneDevice(folder.resolve("1000.json"), 1000);
    Path small = MadeUpDevices.ofOneDevice(folder.resolve("100.json"), 100);
    Function<Path, Work> check =
        file -> () -> CsvSummary.rows("", checker.check(RfCheck.read(file).get(0)));
    report(
        "1,000 transmitters, against 100",
        -15,
        inTurn(10, 21, check.apply(large), check.apply(small)));
  }

  private void largeCatalogue() throws Exception {
    Function<Path, Work> check =
        file ->
            () ->
                process(
                    "-Xmx256m",
                    "./rfcheck",
                    "check",
                    file.toString(),
                    "-o",
                    folder.resolve("out.csv").toString());
    Path large = MadeUpDevices.ofFiveTransmitters(folder.resolve("100000.jsonl"), 100_000);
    Path small = MadeUpDevices.ofFiveTransmitters(folder.resolve("10000.jsonl"), 10_000);
    report(
        "100,000 devices in a 256 MB heap, against 10,000",
        -11,
        inTurn(0, 1, check.apply(large), check.apply(small)));
  }

  private static void toCsv(RfCheck checker, Path devices, int jobs) throws IOException {
    if (WarmBatch.run(checker, devices, jobs).lines().count()
        != Files.readAllLines(devices).size() + 1) {
      throw new IllegalStateException("some devices were not checked");
    }
  }

  /** Exit code 1 is a result too: a device fails, or a figure differs. */
  private void process(String javaOptions, String... command) throws Exception {
    finish(builder(javaOptions, command), 1);
  }

  private void succeed(String... command) throws Exception {
    finish(builder("", command), 0);
  }

  private void finish(ProcessBuilder builder, int highestExit) throws Exception {
    Path log = folder.resolve("log.txt");
    builder.redirectErrorStream(true).redirectOutput(log.toFile());
    if (builder.start().waitFor() > highestExit) {
      throw new IllegalStateException(Samples.read(log));
    }
  }

  private ProcessBuilder builder(String javaOptions, String... command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "RFCHECK_JAVA_OPTS",
                javaOptions,
                "RFCHECK_CACHE",
                folder.resolve("cache").toString()));
    return builder;
  }

  /** The median seconds of each. Taking turns gives both the same share of the machine's moods. */
  private static double[] inTurn(int warmUps, int rounds, Work one, Work other) throws Exception {
    double[][] seconds = new double[2][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int i = 0; i < 2; i++) {
        long start = System.nanoTime();
        (i == 0 ? one : other).run();
        seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> DoubleStream.of(times).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** A negative target is an upper bound. */
  private void report(String name, double target, double[] seconds) {
    double ratio = seconds[0] / seconds[1];
    boolean met = target < 0 ? ratio <= -target : ratio >= target;
    allMet &= met;
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %s %s | %s | %.3f s, %.3f s |%n",
        name,
        ratio,
        target < 0 ? "at most" : "at least",
        Figures.plain(Math.abs(target)),
        met ? "met" : "MISSED",
        seconds[0],
        seconds[1]);
  }
}
