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
    benchmark.startUpOnNewerJava();
    benchmark.workbench();
    benchmark.reports();
    benchmark.batch();
    benchmark.largeDevice();
    benchmark.launcherInBulk();
    benchmark.largeCatalogue();
    System.exit(benchmark.allMet ? 0 : 1);
  }

  private void startUp() throws Exception {
    Work version = () -> process("", JAVA, "-version");
    report(
        "Repeat check, against `java -version`",
        -8,
        inTurn(
            2, 15, () -> process("", "./rfcheck", "check", Samples.REFERENCE.toString()), version));
    Path rules = Samples.copyOfRules(folder.resolve("rules"));
    String table = Samples.read(rules.resolve(Samples.TABLE_1));
    Work edited =
        () -> {
          Samples.write(
              rules.resolve(Samples.TABLE_1),
              table.replace("180/", "179." + System.nanoTime() + "/"));
          process(
              "", "./rfcheck", "check", Samples.REFERENCE.toString(), "--rules", rules.toString());
        };
    report(
        "First check after an edit, against `java -version`", -60, inTurn(1, 7, edited, version));
  }

  private void startUpOnNewerJava() throws Exception {
    String home = System.getenv("JAVA_25_HOME");
    if (home == null) {
      System.out.println("| The same on JDK 25 | | | not run: set JAVA_25_HOME | |");
      return;
    }
    report(
        "Repeat check on JDK 25, against its `java -version`",
        -6,
        inTurn(
            2,
            15,
            () ->
                process(
                    "",
                    "env",
                    "JAVA_HOME=" + home,
                    "./rfcheck",
                    "check",
                    Samples.REFERENCE.toString()),
            () -> process("", home + "/bin/java", "-version")));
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
          -0.5,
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
                      Map.of(
                          Samples.TABLE_1,
                          table.replace("180/", "179." + System.nanoTime() + "/"))),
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
    Work tenPages = audit.apply(MadeUpReport.write(folder.resolve("10.pdf"), 10));
    report(
        "Audit of a ten-page report, against a repeat check",
        -3,
        inTurn(
            2, 9, tenPages, () -> process("", "./rfcheck", "check", Samples.REFERENCE.toString())));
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

  private void process(String javaOptions, String... command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log.txt");
    if (builder(javaOptions, command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor()
        > 1) {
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
