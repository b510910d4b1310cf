package org.rfcheck.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  @Test
  void keepsScalarsAsTypedWithTheirLines() {
    List<Node> expected =
        List.of(new Node.Scalar("1.10", 2), new Node.Scalar("1E-9", 3), new Node.Scalar("", 3));
    String text = "[\n1.10,\n1E-9, null]";

    assertThat(Documents.yaml(text, "f")).containsExactly(new Node.Sequence(expected, 1));
    assertThat(Documents.json(text, "f", 1)).isEqualTo(new Node.Sequence(expected, 1));
  }

  @Test
  void skipsEmptyDocuments() {
    assertThat(Documents.yaml("---\n# none\n---\n007\n---\n", "f"))
        .containsExactly(new Node.Scalar("007", 4));
  }

  @Test
  void ownKeysWinOverMergedOnesAndEarlierOverLater() {
    Node root =
        Documents.yaml("- &a {x: a, y: a}\n- &b {y: b, z: b}\n- {<<: [*a, *b], x: own}", "f")
            .get(0);

    assertThat(((Node.Mapping) ((Node.Sequence) root).items().get(2)).entries())
        .extracting(entry -> entry.key() + "=" + ((Node.Scalar) entry.value()).text())
        .containsExactly("y=a", "z=b", "x=own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `a:\n\tb: 1`             | 2 | indent with spaces
          `a: 1\nb: "x\nc: 2\n`    | 2 | never closes
          `a: 1\nb: x: y`          | 2 | colon stands inside
          `a: 1\nb:2\nc: 3`        | 2 | a colon and a space
          `a: 1\nb: [x\nc: 3`      | 2 | bracket is not closed
          `a:\n    b: 1\n  c: 2`   | 3 | line it up
          `a: 1\nb: >20 cm`        | 2 | put it in quotes
          `a: 1\nb: "C:\\dir"`     | 2 | single quotes
          `a: 1\nb: *x`            | 2 | no finished anchor
          `a: &x [*x]`             | 1 | no finished anchor
          `a: !include x`          | 1 | '!include' has no meaning
          `a: 1\nb: x\7y`          | 2 | U+0007
          `<<: 1`                  | 1 | merges keys and values only
          `[a]: 1`                 | 1 | must be a word
          """)
  void explainsBadYaml(String text, int line, String message) {
    assertThatThrownBy(() -> Documents.yaml(text, "f"))
        .hasMessageStartingWith("f:" + line + ": ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `{"a": 1,\n}`       | 11 | remove any comma
          `{"a": 20 cm}`      | 10 | double quotes
          `{"a": [1`          | 10 | ends too early
          `{"a": 1} // x`     | 10 | no comments
          `{"a": NaN}`        | 10 | expected a value
          `{"a": [1}`         | 10 | closes nothing
          `{}\n{}`            | 11 | .jsonl
          """)
  void explainsBadJson(String text, int line, String message) {
    assertThatThrownBy(() -> Documents.json(text, "f", 10))
        .hasMessageStartingWith("f:" + line + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void limitsNestingAlsoThroughAliases() {
    String deep = "[".repeat(50_000);
    String half = "[".repeat(30) + "%s" + "]".repeat(30);
    String stacked = "a: &a " + half.replace("%s", "x") + "\nb: " + half.replace("%s", "*a");

    assertThatThrownBy(() -> Documents.json(deep, "f", 1)).hasMessageContaining("50 deep");
    assertThatThrownBy(() -> Documents.yaml(deep, "f")).hasMessageContaining("50 deep");
    assertThatThrownBy(() -> Documents.yaml(stacked, "f")).hasMessageContaining("50 deep");
  }

  @Test
  void refusesLongTextUsedAsAKey() {
    assertThatThrownBy(() -> Documents.yaml("a: &a " + "x".repeat(2001) + "\n*a : 1", "f"))
        .hasMessageStartingWith("f:2: ")
        .hasMessageEndingWith("...' is far too long; shorten it");
  }

  @Test
  void limitsWhatAliasesStandFor() {
    StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      text.append(String.format(Locale.ROOT, "a%d: &a%d [*a%d, *a%d]\n", i, i, i - 1, i - 1));
    }

    assertThatThrownBy(() -> Documents.yaml(text.toString(), "f"))
        .hasMessageContaining("300,000 values");
    assertThatThrownBy(() -> Documents.yaml("- &a x\n" + "- *a\n".repeat(20_001), "f"))
        .hasMessageStartingWith("f:20002: the aliases pass the limit");
  }
}
