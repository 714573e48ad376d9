package org.mailjustify.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mailjustify.text.Format;

class FlowedTextTest {
  private static final Texts FLOWED = Texts.with("width=28").in(Format.FLOWED);
  private static final String SOFT = "This is the example \nyou are actually \nconsidering.\n";
  private static final String FIXED =
      "This  is  the  example   you\nare  actually   considering.\n";

  @Test
  void aFlowedParagraphBecomesFixedLinesAndTheSignatureStays() {
    assertThat(FLOWED.justify(SOFT + "-- \nThe \nSecretary\n"))
        .isEqualTo(FIXED + "-- \nThe \nSecretary\n");
  }

  @Test
  void paragraphsWithNoBlankLineBetweenStayApart() {
    assertThat(FLOWED.justify(SOFT + SOFT)).isEqualTo(FIXED + FIXED);
  }

  @Test
  void delSpJoinsASplitWord() {
    String split = "This is the exam \nple you are  \nactually considering.\n";

    assertThat(FLOWED.in(Format.FLOWED_DELSP).justify(split)).isEqualTo(FIXED);
    assertThat(FLOWED.in(Format.FLOWED_DELSP).sameWords(split, FIXED)).isTrue();
    assertThat(FLOWED.sameWords(split, FIXED)).isFalse();
  }

  @Test
  void stuffingIsReadAndWritten() {
    assertThat(FLOWED.justify(" From here the example \n you see is considered.\n"))
        .isEqualTo(" From   here   the    example\nyou   see   is   considered.\n");
    assertThat(FLOWED.justify("   This is the example \nyou are considering.\n"))
        .isEqualTo("   This   is   the    example\n   you    are    considering.\n");
  }

  @Test
  void aStuffedQuoteMarkStaysAWord() {
    String justified = FLOWED.justify("We all know that three \n > two in every case.\n");

    assertThat(justified).doesNotContain("\n>").doesNotContain(" \n").contains(">");
  }

  @Test
  void quotesKeepTheirSoftBreaksUnlessTheyAreJustified() {
    String quoted = "> This is the example \n> you are actually \n> considering.\n";

    assertThat(FLOWED.justify(quoted + SOFT)).isEqualTo(quoted + FIXED);
    assertThat(Texts.with("width=30", "quotes=justify").in(Format.FLOWED).justify(quoted))
        .isEqualTo(FIXED.replaceAll("(?m)^", "> "));
  }

  @Test
  void aSoftBreakBeforeAnEmptyLineLeavesTheEmptyLine() {
    assertThat(FLOWED.justify(SOFT.replace(".\n", ". \n\nBye\n"))).isEqualTo(FIXED + "\nBye\n");
  }
}
