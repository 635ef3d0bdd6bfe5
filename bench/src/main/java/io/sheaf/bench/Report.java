package io.sheaf.bench;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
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
    results.byTitle(Kind.CELL).forEach(cells -> report.meanRow(results, cells));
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
    String name = work.nameOf(contender);
    String target = "";
    if (contender.target().isPresent() && work.kind() != Kind.CELL) {
      double goal = contender.target().getAsDouble();
      target =
          isSheaf
              ? target(name, "at most " + Figures.rounded(goal), cost.middle() <= goal)
              : target(name, Figures.rounded(goal), ratio.middle() >= goal);
    }
    table.row(name, cost, isSheaf ? "" : ratio, target);
  }

  private void meanRow(Results results, List<Comparison> cells) {
    String name = cells.get(0).title() + ", mean of " + cells.size();
    double mean = results.geometricMean(cells);
    double goal = cells.get(0).peers().get(0).target().orElse(0);
    String target = goal == 0 ? "" : target(name, Figures.rounded(goal), mean >= goal);
    table.row(name, "", Figures.rounded(mean), target);
  }

  private String target(String name, String goal, boolean met) {
    if (!met) {
      missed.add(name);
    }
    return met ? goal : "**" + goal + "**";
  }
}
