package org.rfcheck.web.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.Samples;

/** An edit changes the text in its own place, and nowhere else. */
class DeviceTextTest {
  private static final List<String> TEXTS =
      List.of(
          "3 dBi",
          "no",
          "007",
          "a: b",
          "x, y]",
          "\"quoted\"",
          "- 1",
          "two\nlines",
          "*star",
          "𝛍 é",
          "<b>");

  /** The wanted text is given twice, since its tree is what the page would send. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.yaml  | `# Top~gain:   3 dBi  # sheet 4~expect: {fcc: {verdict: exempt}}~` | `# Top~gain:   4 dBi  # sheet 4~expect: {fcc: {verdict: exempt}}~`
      a.yaml  | `t:~  - id: a  # first~  - id: b~claims: [{value: 0.10}]`   | `t:~  - id: a  # first~    gain: 1 dBi~  - id: b~claims: [{value: 0.10}]`
      a.yaml  | `t:~- {id: a, p: 1 W}~- {id: b}  # last~`                   | `t:~- {id: a}~- {id: b}  # last~- {id: c}~`
      a.yaml  | `t:~  - id: a~    p: 1 W~  # About b.~  - id: b~`           | `t:~  # About b.~  - id: b~`
      a.yaml  | `base: &b {gain: 1 dBi}~t:~  - {<<: *b, id: a}~`            | `base: &b {gain: 1 dBi}~t:~  - {<<: *b, id: c}~`
      a.json  | `{~  "model": "A",~  "t": [{"id": "a"}]~}~`                 | `{~  "model": "B",~  "lab": "L",~  "t": [{"id": "a"}]~}~`
      a.jsonl | `{"model":"A"}~{"model":"Z"}~`                              | `{"model":"B"}~{"model":"Z"}~`
      a.yaml  | `model: A~---~model: Z~`                                    | `model: "007"~---~model: Z~`
      """)
  void changesOnlyWhatWasEdited(String file, String before, String after) {
    Object wanted = new DeviceText(file, after.replace('~', '\n')).devices().get(0);
    assertThat(new DeviceText(file, before.replace('~', '\n')).with(0, wanted).text())
        .isEqualTo(after.replace('~', '\n'));
  }

  @Test
  void aValueThatOthersShareIsNotChangedForThem() {
    DeviceText text = new DeviceText("a.yaml", "a: &gain 1 dBi\nb: *gain\n");
    assertThatThrownBy(() -> text.with(0, Map.of("a", "2 dBi", "b", "1 dBi")))
        .hasMessageContaining("anchor");
  }

  @Test
  void anyEditOfAnExampleReadsBackAndKeepsItsComments() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of("examples"))) {
      files =
          Stream.concat(
                  all.filter(file -> file.toString().endsWith(".yaml")).sorted(),
                  Stream.of(Samples.REFERENCE))
              .toList();
    }
    for (int seed = 0; seed < 600; seed++) {
      DeviceText before = new DeviceText("a.yaml", Samples.read(files.get(seed % files.size())));
      boolean removing = seed / files.size() % 2 == 0;
      Map<Object, Object> wanted = new LinkedHashMap<>((Map<?, ?>) before.devices().get(0));
      wanted.put("transmitters", edited(wanted.get("transmitters"), new Random(seed), removing));
      DeviceText after = before.with(0, wanted);
      assertThat(after.devices()).as("seed " + seed).containsExactly(wanted);
      assertThat(after.text())
          .as("seed " + seed)
          .endsWith(before.text().substring(before.text().indexOf("\nexpect:")));
      // A comment inside a row that is removed goes with it.
      Pattern comment = Pattern.compile(removing ? "(?m)^ {0,2}#.*" : "#.*");
      assertThat(found(comment, after))
          .as("seed " + seed)
          .containsSubsequence(found(comment, before));
    }
  }

  private static List<String> found(Pattern pattern, DeviceText text) {
    return pattern.matcher(text.text()).results().map(match -> match.group().strip()).toList();
  }

  private static Object edited(Object tree, Random random, boolean removing) {
    String text = TEXTS.get(random.nextInt(TEXTS.size()));
    if (tree instanceof List<?> list) {
      List<Object> items = new ArrayList<>();
      list.stream()
          .filter(item -> !removing || random.nextInt(5) > 0)
          .forEach(item -> items.add(edited(item, random, removing)));
      if (random.nextBoolean()) {
        items.add(random.nextInt(items.size() + 1), Map.of("id", text));
      }
      return items;
    }
    if (tree instanceof Map<?, ?> map) {
      Map<Object, Object> keys = new LinkedHashMap<>();
      map.forEach(
          (key, value) -> {
            if (random.nextInt(8) == 0) {
              keys.put("before" + key, text);
            }
            if (random.nextInt(8) > 0) {
              keys.put(key, edited(value, random, removing));
            }
          });
      return keys;
    }
    return random.nextInt(5) == 0 ? text : tree;
  }
}
