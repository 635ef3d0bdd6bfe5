package io.sheaf.bench;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes results as Markdown: a table for each kind, the missed targets, and every loss. */
final class Report {
  private final Results results;
  private final List<String> lines = new ArrayList<>();
  private final List<String> missed = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();

  private Report(Results results) {
    this.results = results;
  }

  static String of(Results results) {
    var report = new Report(results);
    report.lines.add(results.environment() + ".");
    report.table(Kind.TIME, "Time, in ns per operation");
    report.table(Kind.BYTES, "Memory, in bytes");
    report.table(Kind.HARD, "Hard input, in ns per key");
    report.table(Kind.SWEEP, "Time by size, in ns per operation");
    report.list("Targets missed", report.missed);
    report.list("Where Sheaf loses to a peer", report.losses);
    return String.join("\n", report.lines) + "\n";
  }

  private void table(Kind kind, String heading) {
    if (!results.of(kind).isEmpty()) {
      lines.add("\n### " + heading + "\n");
      row("Work", "Sheaf", "Peer", "Peer's cost", "Sheaf is", "Target", "Result");
      lines.add("|---|--:|---|--:|---|---|---|");
      results.of(kind).forEach(this::rows);
    }
  }

  /** One row for each peer, after one for Sheaf alone where it has a limit of its own. */
  private void rows(Comparison comparison) {
    Kind kind = comparison.kind();
    String title = comparison.title() + (kind == Kind.SWEEP ? ", " + brief(comparison.size()) : "");
    double cost = results.cost(comparison, comparison.sheaf());
    String workAndCost = title + " | " + number(cost);
    String ditto = " | ";
    var limit = comparison.sheaf().target();
    if (limit.isPresent()) {
      String target = "at most " + number(limit.getAsDouble());
      String result = verdict(cost <= limit.getAsDouble(), title + ": " + number(cost), target);
      row(workAndCost, "", "", "", target, result);
      workAndCost = ditto;
    } else if (comparison.peers().isEmpty()) {
      row(workAndCost, "", "", "", "", "");
    }
    for (Contender peer : comparison.peers()) {
      double ratio = results.ratio(comparison, peer);
      String finding = title + ": " + times(ratio, kind) + " than " + peer.name();
      String target = "";
      String result = "";
      if (peer.target().isPresent()) {
        double least = peer.target().getAsDouble();
        target = (least < 1 ? "at most " : "") + (least == 1 ? "1x" : times(least, kind));
        result = verdict(ratio >= least, finding, target);
      }
      String peerCost = number(results.cost(comparison, peer));
      row(workAndCost, peer.name(), peerCost, times(ratio, kind), target, result);
      workAndCost = ditto;
      if (ratio < 1 && kind != Kind.HARD) {
        losses.add(finding);
      }
    }
  }

  private String verdict(boolean met, String finding, String target) {
    if (!met) {
      missed.add(finding + " (target: " + target + ")");
    }
    return met ? "met" : "**missed**";
  }

  private void row(String... cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  private void list(String heading, List<String> items) {
    lines.add("\n### " + heading + "\n");
    if (items.isEmpty()) {
      lines.add("None.");
    }
    items.forEach(item -> lines.add("- " + item));
  }

  private static String times(double ratio, Kind kind) {
    return ratio >= 1
        ? number(ratio) + (kind == Kind.BYTES ? "x smaller" : "x faster")
        : number(1 / ratio) + (kind == Kind.BYTES ? "x larger" : "x slower");
  }

  /** Three significant digits, which is more than the noise deserves. */
  static String number(double value) {
    var format = new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return format.format(new BigDecimal(value, new MathContext(3)));
  }

  /** A size such as 100k or 10M. */
  static String brief(int size) {
    return size >= Data.MILLION ? size / Data.MILLION + "M" : size / 1000 + "k";
  }
}
