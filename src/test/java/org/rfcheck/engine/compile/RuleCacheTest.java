package org.rfcheck.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rfcheck.Samples;
import org.rfcheck.engine.CompiledPack;
import org.rfcheck.fact.Figure;
import org.rfcheck.pack.RulesFolder;

/** Whatever state the cache is in, a result is that of the rules' text. */
class RuleCacheTest {
  private static final String KEY = "a".repeat(64);

  @TempDir Path folder;

  private Path entries() {
    return folder.resolve("cache/compiled");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(entries())) {
      return files.sorted().toList();
    }
  }

  /** Loads a pack that states one figure, as a new process would, and gives the figure. */
  private double run(int figure, String build) {
    Samples.write(folder.resolve("rules/p/pack.yaml"), "id: p\ntitle: P\n");
    Samples.write(
        folder.resolve("rules/p/p.drl"),
        "rule \"r\" when then insert(figure(\"x\", " + figure + ", \"1\")); end");
    RuleCache cache =
        new RuleCache(
            CacheFolder.forUser(Map.of("RFCHECK_CACHE", folder.resolve("cache").toString()))
                .orElseThrow(),
            () -> build);
    return CompiledPack.of(RulesFolder.at(folder.resolve("rules")).pack("p"), cache)
        .derive(List.of(), Figure.class)
        .get(0)
        .fact()
        .value();
  }

  @Test
  void anEntryIsReusedUntilTheRulesOrTheBuildChange() throws IOException {
    assertThat(run(1, "one")).isEqualTo(1);
    FileTime marked = FileTime.fromMillis((System.currentTimeMillis() / 1000 - 60) * 1000);
    Path entry = Files.setLastModifiedTime(files().get(0), marked);
    assertThat(run(1, "one")).isEqualTo(1);
    assertThat(Files.getLastModifiedTime(entry)).isEqualTo(marked);
    assertThat(run(2, "one")).isEqualTo(2);
    assertThat(run(2, "two")).isEqualTo(2);
    assertThat(files()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "cut short", "one bit", "another entry"})
  void aDamagedEntryIsCompiledAgain(String damage) throws IOException {
    run(2, "one");
    byte[] other = Files.readAllBytes(files().get(0));
    Files.delete(files().get(0));
    run(1, "one");
    byte[] sound = Files.readAllBytes(files().get(0));
    byte[] flipped = sound.clone();
    flipped[sound.length / 2] ^= 1;
    Files.write(
        files().get(0),
        Map.of(
                "empty",
                new byte[0],
                "cut short",
                Arrays.copyOf(sound, sound.length / 2),
                "one bit",
                flipped,
                "another entry",
                other)
            .get(damage));

    assertThat(run(1, "one")).isEqualTo(1);
    assertThat(
            new CacheFolder(entries(), 1 << 20)
                .read(files().get(0).getFileName().toString().replace(".rules", "")))
        .isPresent();
  }

  @Test
  void whatAKillLeftInMidWriteIsNeverRead() throws IOException {
    run(1, "one");
    Path entry = files().get(0);
    byte[] half = Arrays.copyOf(Files.readAllBytes(entry), 100);
    Files.write(Path.of(entry.toString().replace(".rules", "123.part")), half);
    Files.delete(entry);
    assertThat(run(1, "one")).isEqualTo(1);
    assertThat(entry).exists();
  }

  @Test
  void aCacheThatCannotBeMadeIsDoneWithout() {
    Samples.write(folder.resolve("cache"), "a file where the folder should be");
    assertThat(run(1, "one")).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReadOnlyCacheServesOldRulesAndNew() throws IOException {
    run(1, "one");
    Files.setPosixFilePermissions(entries(), PosixFilePermissions.fromString("r-x------"));
    assertThat(List.of(run(1, "one"), run(2, "one"))).containsExactly(1.0, 2.0);
    Files.setPosixFilePermissions(entries(), PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itIsPrivateAndIsNotTrustedOnceItIsNot() throws IOException {
    CacheFolder cache = new CacheFolder(entries(), 1000);
    cache.write(KEY, new byte[] {1});
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(entries())))
        .isEqualTo("rwx------");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(files().get(0))))
        .isEqualTo("rw-------");
    assertThat(cache.read(KEY)).isPresent();
    Files.setPosixFilePermissions(entries(), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(cache.read(KEY)).isEmpty();
  }

  @Test
  void pastItsBoundTheOldestGoAndOtherFilesStay() throws IOException {
    CacheFolder cache = new CacheFolder(entries(), 1000);
    for (int i = 1; i <= 5; i++) {
      String key = String.valueOf(i).repeat(64);
      cache.write(key, new byte[300]);
      Files.setLastModifiedTime(entries().resolve(key + ".rules"), FileTime.fromMillis(i * 1000L));
      Samples.write(entries().resolve("notes.txt"), "x".repeat(2000));
    }
    assertThat(files())
        .extracting(file -> file.getFileName().toString().charAt(0))
        .containsExactly('3', '4', '5', 'n');
  }

  @Test
  void aReaderNeverSeesHalfOfWhatOthersAreWriting() {
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            i -> {
              CacheFolder cache = new CacheFolder(entries(), 1 << 24);
              byte[] bytes = new byte[50_000];
              Arrays.fill(bytes, (byte) i);
              cache.write(KEY, bytes);
              byte[] read = cache.read(KEY).orElseThrow();
              Arrays.fill(bytes, read[0]);
              assertThat(Arrays.equals(read, bytes)).isTrue();
            });
  }
}
