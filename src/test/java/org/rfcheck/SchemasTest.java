package org.rfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rfcheck.cli.Cli;
import org.yaml.snakeyaml.Yaml;

class SchemasTest {
  private static final Schema DEVICE = schema("device");
  private static final Schema RECORD = schema("record");

  private static Schema schema(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Samples.read(Path.of("schemas", name + ".schema.json")));
  }

  private static JsonNode tree(Object yaml) {
    return new ObjectMapper().valueToTree(yaml);
  }

  @Test
  void everyFixtureIsAValidDeviceFile() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("fixtures"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  new Yaml()
                      .loadAll(Samples.read(file))
                      .forEach(
                          device ->
                              assertThat(DEVICE.validate(tree(device)))
                                  .as(file.toString())
                                  .isEmpty()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gain: 0 dBi | gain: 3",
        "gain: 0 dBi | gian: 0 dBi",
        "gain: 0 dBi | gain: 0 dBi, eirp: 1 W",
        "id: tx, | ''",
        "distance | distanse"
      })
  void anEditorWouldMarkAMistake(String right, String wrong) {
    String device = Samples.single("2450 MHz", "1 W", "20 cm");
    assertThat(DEVICE.validate(tree(new Yaml().load(device)))).isEmpty();
    assertThat(DEVICE.validate(tree(new Yaml().load(device.replace(right, wrong))))).isNotEmpty();
  }

  @Test
  void realRecordsAreValidAndEveryKeyOfAFindingIsDescribed() {
    List<String> described =
        Samples.json(Samples.read(Path.of("schemas/record.schema.json")))
            .at("/definitions/finding/properties")
            .propertyStream()
            .map(Map.Entry::getKey)
            .toList();
    Cli run =
        Cli.run(
            "check",
            Samples.REFERENCE,
            "fixtures/fcc/no-exemption-excuses-an-exceeded-limit.yaml",
            "fixtures/fcc-v06/estimated-sar-in-sums.yaml",
            "fixtures/eu/a-duty-cycle-counts-as-at-least-a-thousandth.yaml",
            "--pack",
            "all",
            "--format",
            "jsonl");
    assertThat(run.out().lines().map(Samples::json))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            record -> {
              assertThat(RECORD.validate(record)).isEmpty();
              assertThat(DEVICE.validate(record.path("device"))).isEmpty();
              assertThat(
                      record.findValues("findings").stream()
                          .flatMap(JsonNode::valueStream)
                          .flatMap(JsonNode::propertyStream)
                          .map(Map.Entry::getKey))
                  .isSubsetOf(described);
            });
    assertThat(
            RECORD.validate(
                Cli.run("audit", "fixtures/audit/accufab-cel-as-filed.yaml", "--format", "json")
                    .json()))
        .isEmpty();
    assertThat(RECORD.validate(Samples.json("{\"schemaVersion\": 1}"))).isNotEmpty();
  }
}
