package io.sheaf.bench;

import io.sheaf.bench.Comparison.Contender;
import java.util.ArrayList;
import java.util.List;

/** The results for those who work on Sheaf: every contender, with missed targets in bold. */
final class Report {
  private final Table table = new Table("Name", "ns or bytes:", "Ratio:", "Target:");
  private final List<String> missed = new ArrayList<>();

  private Report() {}

  static String of(Results results) {
    var report = new Report();
    for (Comparison work : results.measured()) {
      for (Contender contender : work.contenders()) {
        report.row(results, work, contender);
      }
    }
    return """
        %s. A ratio is the peer's cost divided by Sheaf's, so below 1 Sheaf loses.

        %s

        Targets missed: %s.
        """
        .formatted(
            results.environment(),
            report.table,
            report.missed.isEmpty() ? "none" : String.join(", ", report.missed));
  }

  private void row(Results results, Comparison work, Contender contender) {
    Figures cost = results.cost(work, contender);
    Figures ratio = results.ratio(work, contender);
    boolean isSheaf = contender.equals(work.sheaf());
    String target = "";
    if (contender.target().isPresent()) {
      double goal = contender.target().getAsDouble();
      target = (isSheaf ? "at most " : "") + Figures.rounded(goal);
      if (isSheaf ? cost.middle() > goal : ratio.middle() < goal) {
        target = "**" + target + "**";
        missed.add(work.nameOf(contender));
      }
    }
    table.row(work.nameOf(contender), cost, isSheaf ? "" : ratio, target);
  }
}
