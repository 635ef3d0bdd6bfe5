package io.sheaf.bench;

import java.util.ArrayList;
import java.util.List;

/** A table in Markdown. */
final class Table {
  private final List<String> lines = new ArrayList<>();

  /** A heading that ends in a colon has its column aligned to the right. */
  Table(List<String> headings) {
    row(headings.stream().map(heading -> heading.replace(":", "")).toList());
    row(headings.stream().map(heading -> heading.endsWith(":") ? "--:" : "---").toList());
  }

  Table(String... headings) {
    this(List.of(headings));
  }

  void row(Object... cells) {
    row(List.of(cells));
  }

  void row(List<?> cells) {
    lines.add("| " + String.join(" | ", cells.stream().map(Object::toString).toList()) + " |");
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }
}
