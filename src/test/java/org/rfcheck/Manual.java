package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rfcheck.cli.Cli;

/**
 * Follows a page of the manual as a reader would. A block that starts with a comment naming a file
 * is saved there, a {@code diff} block is applied, and the commands of a {@code console} block are
 * run, with {@code ...} standing for any output.
 */
final class Manual {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern NAMES_A_FILE = Pattern.compile("(?://|#) (\\S+/\\S+)\\n");

  private final Path folder;
  private final Pattern scratch;
  private int commands;

  private Manual(Path folder, String scratch) {
    this.folder = folder;
    this.scratch = Pattern.compile(scratch);
  }

  /** The blocks of one language on a page. */
  static List<String> blocks(String page, String language) {
    return BLOCK
        .matcher(Samples.read(Path.of(page)))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /**
   * Gives the number of commands run. Arguments that match {@code scratch} are put into the folder.
   */
  static int follow(String page, Path folder, String scratch) {
    Manual manual = new Manual(folder, scratch);
    BLOCK
        .matcher(Samples.read(Path.of(page)))
        .results()
        .forEach(block -> manual.follow(block.group(1), block.group(2)));
    return manual.commands;
  }

  private void follow(String language, String block) {
    Matcher file = NAMES_A_FILE.matcher(block);
    List<String> lines = block.lines().toList();
    if (language.equals("console")) {
      Arrays.stream(block.split("(?m)^\\$ ", -1)).skip(1).forEach(this::run);
    } else if (language.equals("diff")) {
      Samples.edit(
          folder.resolve(lines.get(0).substring(4)),
          Pattern.quote(lines.get(1).substring(1)),
          Matcher.quoteReplacement(lines.get(2).substring(1)));
    } else if (file.lookingAt()) {
      Samples.write(folder.resolve(file.group(1)), block);
    }
  }

  private void run(String session) {
    List<String> lines = session.lines().toList();
    Cli run =
        Cli.run(
            Arrays.stream(lines.get(0).split(" +", -1))
                .skip(1)
                .map(word -> scratch.matcher(word).matches() ? folder.resolve(word) : word)
                .toArray());
    commands++;
    assertThat(run.exit())
        .as(lines.get(0) + "\n" + run)
        .isIn(lines.size() == 1 ? List.of(0) : List.of(0, 1, 3));
    String pattern =
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(" *\\.\\.\\. ?", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "^", "$")))
            .collect(Collectors.joining("(?s:.*)", "(?m)", ""));
    assertThat((run.err() + run.out()).replace(folder + "/", ""))
        .as(lines.get(0))
        .containsPattern(pattern);
  }
}
