package org.mailjustify.text;

/** The breaks that a text's structure decides, before any {@link BreakRule} is asked. */
public enum StructureRule implements NamedRule {
  SOFT_BREAK("The text is format=flowed and the line ends in a space."),
  REGION("It lies in or beside a fence, a patch, a signature or an earlier message."),
  QUOTE_MARKS("It lies in a quote that is kept, or between two depths of quote."),
  WHOLE_BLOCK("With paragraphs = all, every break inside a block is a wrap.");

  private final String description;

  StructureRule(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }
}
