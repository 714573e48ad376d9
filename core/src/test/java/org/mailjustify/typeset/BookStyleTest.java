package org.mailjustify.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mailjustify.text.Format;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;

class BookStyleTest {
  private static final Texts BOOK = Texts.with("style=book");

  private static final String NOTICE =
      "The library will close early on Friday. Books that fall due on that day may be brought back"
          + " on Monday, and there will be no fine. We are sorry for the trouble, and hope to see"
          + " you.\n";

  private static final String SET =
      """
      The library will close early on Friday.  Books that fall due on that day
      may be brought back on Monday,  and there will be no fine.  We are sorry
      for the trouble, and hope to see you.
      """;

  private static final List<String> WORDS =
      List.of("the a of we beans water garden hedge, committee allotments and with".split(" "));

  @Test
  void spareSpacesGoToThePausesAndTheLastLineIsFree() {
    assertThat(BOOK.justify(NOTICE)).isEqualTo(SET);
    assertThat(Texts.with("style=book", "last-line=justify").justify(NOTICE)).isEqualTo(SET);
    assertThat(BOOK.explain(SET)).extracting(TextBlock::kind).containsExactly(Kind.SETTLED);
  }

  @Test
  void theEndOfASentenceComesBeforeACommaAndAnAbbreviationLast() {
    String text = "Ask Dr. Example, not me. She has the keys to everything.\n";

    assertThat(Texts.with("style=book", "width=45").justify(text))
        .startsWith("Ask Dr. Example, not me.  She has the keys to\n");
    assertThat(Texts.with("style=book", "width=46").justify(text))
        .startsWith("Ask Dr. Example,  not me.  She has the keys to\n");
    assertThat(Texts.with("style=book", "width=52").justify(text))
        .startsWith("Ask  Dr. Example,  not  me.  She  has  the  keys  to\n");
  }

  @Test
  void aLineThatWouldNeedTooWideAGapKeepsSingleSpaces() {
    String text = "We saw the long notwithstanding of it.\n";

    assertThat(Texts.with("style=book", "width=27").justify(text))
        .isEqualTo("We saw the long\nnotwithstanding of it.\n");
    assertThat(Texts.with("style=book", "width=27", "max-gap=5").justify(text))
        .isEqualTo("We     saw     the     long\nnotwithstanding of it.\n");
  }

  @Test
  void whatStyleEmailHasSetIsSetAgain() {
    assertThat(BOOK.justify(Texts.with().justify(NOTICE))).isEqualTo(SET);
  }

  @Test
  void aFlowedParagraphIsJoinedAndSet() {
    String flowed = NOTICE.replace("Friday. ", "Friday. \n").replace("no fine. ", "no fine. \n");

    assertThat(BOOK.in(Format.FLOWED).justify(flowed)).isEqualTo(SET);
  }

  @Test
  void aTableWithNarrowColumnsIsKept() {
    String table =
        """
        beans  north wall by the shed  sown in early spring  and well grown
        leeks  south side of the pond  sown in later summer  and still thin
        """;

    assertThat(BOOK.justify(table)).isEqualTo(table);
  }

  /** Wide gaps in mid-line must not look like a table's to the next reading. */
  @Property(seed = "1450", tries = 2000)
  void itBreaksWhereARaggedLastLineDoesAndIsNeverUnstable(@ForAll long seed) {
    Random random = new Random(seed);
    String width = "width=" + (40 + random.nextInt(50));
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "Dear all,\nThe" : "- The");
    for (int word = 20 + random.nextInt(100); word > 0; word--) {
      text.append(random.nextInt(12) == 0 ? ". Then " : " ");
      text.append(WORDS.get(random.nextInt(WORDS.size())));
    }
    String paragraph = text.append(".\n").toString().replace(",.", ".");
    Texts book = Texts.with("style=book", width);

    String set = book.justify(paragraph);

    String ragged = Texts.with("last-line=ragged", width).justify(paragraph);
    assertThat(set.replaceAll(" +", " ")).isEqualTo(ragged.replaceAll(" +", " "));
    assertThat(book.explain(set)).extracting(TextBlock::kind).doesNotContain(Kind.TABLE);
  }
}
