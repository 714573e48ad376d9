package org.mailjustify.words;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkFindingTest {
  @Test
  void aNameLongerThanTheDnsAllowsIsNoAddress() {
    assertThat(Links.in("ann@" + "a.".repeat(120) + "org")).hasSize(1);
    assertThat(Links.in("ann@" + "a.".repeat(130) + "org")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          http://a.org/x,https://b.org/y;www.c.org  => http://a.org/x https://b.org/y https://www.c.org
          https://a.org/?to=https://b.org/1,2       => https://a.org/?to=https://b.org/1,2
          _https://a.org/x_y_, *https://b.org*      => https://a.org/x_y https://b.org
          _see https://a.org/x_                     => https://a.org/x
          _this_ is https://a.org/x_                => https://a.org/x_
          [https://a.org](https://b.org/)           => https://a.org https://b.org/
          (WWW.a.org/x), www.b.co.uk.               => https://WWW.a.org/x https://www.b.co.uk
          awww.so.nice a.www.b.org www.a www...org  =>
          'ann.o'hara+x@a.org', bo@b-c.org.         => mailto:ann.o'hara+x@a.org mailto:bo@b-c.org
          ann@a.org,bo@b.org _cy_d@c.org_           => mailto:ann@a.org mailto:bo@b.org mailto:cy_d@c.org
          ann@a.org<mailto:ann@a.org>               => mailto:ann@a.org mailto:ann@a.org
          連絡はann@a.orgまで                        => mailto:ann@a.org
          git@a.org:trees müller@a.org a%b@a.org    =>
          q&a@a.org ann@my--site.org                => mailto:q&a@a.org mailto:ann@my--site.org
          www.shop.my--site.org www.a.org--and      => https://www.shop.my--site.org https://www.a.org
          ann@a.org--and bo@b.org-- cy@c.xn--p1ai   => mailto:ann@a.org mailto:bo@b.org mailto:cy@c.xn--p1ai
          *ann@a.org* Mail:bo@b.org <cy@C.ORG>      => mailto:ann@a.org mailto:bo@b.org mailto:cy@C.ORG
          a/b@a.org a#b@a.org a~b@a.org a@b.org_c   =>
          logo@2x.png getty@tty1.service a@b.lan    =>
          [cid:image001.png@01D2A1B3.C5D6E700]      =>
          cid:part1.x@a.org sip:ann@a.org           =>
          @alice@mastodon.example a@b.org@c.org     =>
          www.shop.my_site.org                      =>
          https://a.org/€5 https://a.org/5€         =>
          https://a.org/§5 https://a.org/m² https://a.org/a×b =>
          «https://a.org/x» https://b.org/y。次      => https://a.org/x https://b.org/y
          @ann ann@host 3@1.50 ftp://ann@a.org      =>
          """)
  void anAddressLeadsWhereAReaderExpects(String text, String urls) {
    assertThat(
            Links.in(text).stream()
                .filter(link -> link.prefix() != null)
                .map(link -> link.prefix() + text.substring(link.start(), link.end()))
                .collect(joining(" ")))
        .isEqualTo(urls == null ? "" : urls);
  }
}
