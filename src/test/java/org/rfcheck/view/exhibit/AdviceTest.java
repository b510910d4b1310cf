package org.rfcheck.view.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rfcheck.text.Markup;
import org.rfcheck.text.Message;
import org.rfcheck.text.Message.Kind;

/** The exhibit drops the parts of a message that are advice, by their kind. */
class AdviceTest {
  @Test
  void aSentenceThatNamesAKeyIsLeftOut() {
    assertThat(Advice.removedFrom(Markup.read("The EIRP stands in. Give `gain` to settle it.")))
        .hasToString("The EIRP stands in.");
  }

  @Test
  void theRemediesAreLeftOut() {
    Message message = Message.of("No route decides.").then(Message.remedies().and("less power."));
    assertThat(Advice.removedFrom(message)).hasToString("No route decides.");
  }

  @Test
  void aMessageThatIsAllAdviceStaysWithoutItsMarks() {
    assertThat(Advice.removedFrom(Message.of("Give ").and(Kind.KEY, "gain").and(".")))
        .hasToString("Give gain.");
  }

  @Test
  void aNameThatOnlyLooksLikeAdviceStays() {
    Message message = Message.of("Radio `a` --b is over. To decide it: nothing.");
    assertThat(Advice.removedFrom(message)).isEqualTo(message);
  }
}
