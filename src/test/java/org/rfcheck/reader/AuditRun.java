package org.rfcheck.reader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rfcheck.cli.Cli;

/** What {@code audit --format json} says of a file. */
record AuditRun(Cli run) {
  static AuditRun of(Path file, String... options) {
    return new AuditRun(
        Cli.run(
            Stream.concat(Stream.of("audit", file, "--format", "json"), Stream.of(options))
                .toArray()));
  }

  JsonNode json() {
    assertThat(run.out()).as(run.err()).isNotEmpty();
    return run.json();
  }

  /** The printed digits of the figures with any of some statuses. */
  List<String> printed(String... statuses) {
    return claims(statuses)
        .map(claim -> claim.path("claimed").asText().replaceFirst(" .*", ""))
        .toList();
  }

  List<String> agreeing() {
    return printed("agrees", "rounding");
  }

  List<String> open() {
    return printed("differs", "unchecked");
  }

  /** The one figure that differs. */
  JsonNode wrong() {
    assertThat(printed("differs")).hasSize(1);
    return claims("differs").findFirst().orElseThrow();
  }

  private Stream<JsonNode> claims(String... statuses) {
    return json()
        .path("claims")
        .valueStream()
        .filter(claim -> List.of(statuses).contains(claim.path("status").asText()));
  }

  String verdict() {
    return json().path("verdict").asText();
  }

  String pack() {
    return json().at("/assessments/0/pack/id").asText();
  }

  double share() {
    return json().at("/assessments/0/headline/share").asDouble();
  }

  String unsettled() {
    return json().at("/device/unsettled").asText();
  }
}
