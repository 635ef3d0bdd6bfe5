package io.sheaf.docs;

import java.util.ArrayList;
import java.util.List;

/**
 * A fenced block of Java from a Markdown page, with the blocks that continue it.
 *
 * @param line the line of the page that opens the first block
 * @param code the Java, padded with empty lines so that its line numbers are those of the page
 */
record Snippet(String page, int line, String code) {
  private static final String FENCE = "```";

  /** Returns the snippets of a page, in order. */
  static List<Snippet> allIn(String page, String markdown) {
    List<Snippet> snippets = new ArrayList<>();
    List<String> lines = markdown.lines().toList();
    for (int open = nextFence(lines, 0); open < lines.size(); ) {
      int close = nextFence(lines, open + 1);
      String where = page + ":" + (open + 1);
      if (close == lines.size()) {
        throw new AssertionError(where + ": the block is never closed");
      }
      String language = lines.get(open).strip().substring(FENCE.length()).strip();
      List<String> block = lines.subList(open + 1, close);
      if (language.equals("java")) {
        snippets.add(new Snippet(page, open + 1, "").plus(open + 1, block));
      } else if (language.equals("java continued") && !snippets.isEmpty()) {
        snippets.add(snippets.remove(snippets.size() - 1).plus(open + 1, block));
      } else if (language.matches("(?i)java\\b.*")) {
        throw new AssertionError(where + ": expected `java`, or after one `java continued`");
      }
      open = nextFence(lines, close + 1);
    }
    return snippets;
  }

  private static int nextFence(List<String> lines, int from) {
    int index = from;
    while (index < lines.size() && !lines.get(index).strip().startsWith(FENCE)) {
      index++;
    }
    return index;
  }

  private Snippet plus(int fenceLine, List<String> block) {
    String padding = "\n".repeat(fenceLine - (int) code.lines().count());
    return new Snippet(page, line, code + padding + String.join("\n", block) + "\n");
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
