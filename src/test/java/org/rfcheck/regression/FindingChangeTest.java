package org.rfcheck.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FindingChangeTest {
  private static Map<String, Object> finding(String check, Object limit, String source) {
    return Map.of(
        "subject", "tx", "check", check, "outcome", "met", "limit", limit, "source", source);
  }

  @Test
  void aNumberReadBackFromJsonEqualsTheOneWritten() {
    assertThat(
            FindingChange.between(
                List.of(finding("sar", 4, "a:1")), List.of(finding("sar", 4.0, "a:1"))))
        .isEmpty();
  }

  @Test
  void aRuleOnAnotherLineDiffersButMovesNothing() {
    FindingChange change =
        FindingChange.between(List.of(finding("sar", 4, "a:1")), List.of(finding("sar", 4, "a:2")))
            .get(0);
    assertThat(change.fields()).containsExactly("source");
    assertThat(change.moved()).isFalse();
  }

  @Test
  void findingsArePairedBySubjectAndCheck() {
    assertThat(
            FindingChange.between(
                List.of(finding("e-field", 61, "a:1"), finding("sar", 4, "a:1")),
                List.of(finding("sar", 1.6, "a:1"), finding("h-field", 5, "a:1"))))
        .extracting(
            FindingChange::check,
            change -> change.before().isEmpty(),
            change -> change.after().isEmpty(),
            FindingChange::moved)
        .containsExactly(
            tuple("sar", false, false, true),
            tuple("h-field", true, false, true),
            tuple("e-field", false, true, true));
  }

  @Test
  void aFindingGivenTwiceDoesNotHideTheOther() {
    assertThat(
            FindingChange.between(
                List.of(finding("sar", 9, "a:1"), finding("sar", 4, "a:1")),
                List.of(finding("sar", 4, "a:1"))))
        .isNotEmpty();
  }
}
