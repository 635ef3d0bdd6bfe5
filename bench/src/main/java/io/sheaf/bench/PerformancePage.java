package io.sheaf.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Writes the figures of {@code docs/performance.md} and {@code docs/timings.md}: whatever stands
 * between a comment such as {@code <!-- sizes -->} and the next {@code <!-- end -->}. The rest is
 * prose.
 */
record PerformancePage(Results results) {
  private static final String END = "<!-- end -->";

  /** Writes the pages into a folder, and the charts into {@code images} there. */
  void writeTo(Path folder) throws IOException {
    write(
        folder.resolve("performance.md"),
        Map.of(
            "overview", overview(),
            "environment", results.environment() + ".",
            "sizes", sweep(Kind.BY_SIZE, "Entries") + "\n\n" + peers(),
            "values", sweep(Kind.BY_VALUES, "Values a key"),
            "cells", cells(),
            "memory", memory()));
    write(folder.resolve("timings.md"), Map.of("times", times(), "worst cases", worstCases()));
    Charts.draw(results, folder.resolve("images"));
  }

  private static void write(Path target, Map<String, Object> parts) throws IOException {
    String page = Files.readString(Path.of("docs").resolve(target.getFileName()));
    for (var part : parts.entrySet()) {
      page = fill(page, part.getKey(), part.getValue());
    }
    Files.writeString(target, page);
  }

  private static String fill(String page, String name, Object content) {
    String mark = "<!-- " + name + " -->";
    int start = page.indexOf(mark);
    int end = page.indexOf(END, start);
    if (start < 0 || end < 0) {
      throw new IllegalStateException("the page lacks " + mark + " or its " + END);
    }
    return page.substring(0, start) + mark + "\n" + content + "\n" + page.substring(end);
  }

  private Table overview() {
    var table = new Table("Topic", "Wins:", "Level:", "Losses:", "Greatest win", "Greatest loss");
    Map<String, List<Comparison>> topics =
        results
            .of(Kind.BY_SIZE, Kind.BY_VALUES, Kind.TIME, Kind.FIRST_SECOND, Kind.FIRST_USE)
            .stream()
            .collect(groupingBy(Comparison::topic, LinkedHashMap::new, toList()));
    topics.forEach(
        (topic, works) -> {
          List<Comparison> wins = bestFirst(works, Figures::isWin);
          List<Comparison> losses = bestFirst(works, Figures::isLoss);
          table.row(
              topic,
              wins.size(),
              works.size() - wins.size() - losses.size(),
              losses.size(),
              wins.isEmpty() ? "" : describe(wins.get(0)),
              losses.isEmpty() ? "" : describe(losses.get(losses.size() - 1)));
        });
    return table;
  }

  private List<Comparison> bestFirst(List<Comparison> works, Predicate<Figures> outcome) {
    return results.bestFirst(works).stream()
        .filter(work -> outcome.test(results.ratio(work)))
        .toList();
  }

  private String describe(Comparison work) {
    String column =
        work.kind().isSweep() ? " at " + Figures.whole(SweepCatalog.position(work)) : "";
    return "%s%s (%s, %s)"
        .formatted(work.title(), column, results.strongestPeer(work).name(), results.ratio(work));
  }

  /** A peer is named only where it is not {@code TreeMap}. */
  private Table sweep(Kind kind, String corner) {
    List<String> columns =
        results.of(kind).stream().map(PerformancePage::column).distinct().toList();
    Table table = grid(corner, columns);
    for (List<Comparison> points : results.byTitle(kind)) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (Comparison point : points) {
        String peer = results.strongestPeer(point).name();
        cells.put(
            column(point),
            results.ratio(point) + (peer.equals("TreeMap") ? "" : " (" + peer + ")"));
      }
      table.row(line(points.get(0).title(), columns, column -> cells.getOrDefault(column, "")));
    }
    return table;
  }

  private Table cells() {
    var table = new Table("Values a key", "16:", "100:", "Both:", "Single cells:");
    for (List<Comparison> cells : results.byTitle(Kind.CELL)) {
      List<String> line = new ArrayList<>(List.of(cells.get(0).title()));
      for (int values : CrowdedCatalog.VALUES) {
        var some = cells.stream().filter(cell -> SweepCatalog.position(cell) == values).toList();
        line.add(Figures.rounded(results.geometricMean(some)));
      }
      line.add(Figures.rounded(results.geometricMean(cells)));
      line.add(
          Figures.of(cells.stream().map(cell -> results.ratio(cell).middle()).toList()).toString());
      table.row(line);
    }
    return table;
  }

  private static String column(Comparison point) {
    return Figures.whole(SweepCatalog.position(point));
  }

  /** The rows by size in which all the sorted maps take part. */
  private Table peers() {
    List<Comparison> works =
        results.of(Kind.BY_SIZE).stream().filter(work -> work.peers().size() > 2).toList();
    List<String> names =
        works.stream()
            .flatMap(work -> work.peers().stream())
            .map(Contender::name)
            .distinct()
            .toList();
    List<String> columns = new ArrayList<>(names);
    columns.add(0, "Sheaf, ns");
    Table table = grid("A million entries", columns);
    for (Comparison work : works) {
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put(columns.get(0), ownCost(work));
      work.peers().forEach(peer -> cells.put(peer.name(), results.ratio(work, peer).toString()));
      table.row(line(work.title(), columns, column -> cells.getOrDefault(column, "")));
    }
    return table;
  }

  private static Table grid(String corner, List<String> columns) {
    return new Table(line(corner, columns, column -> column + ":"));
  }

  private static List<String> line(
      String first, List<String> columns, Function<String, String> cell) {
    List<String> line = new ArrayList<>(List.of(first));
    columns.forEach(column -> line.add(cell.apply(column)));
    return line;
  }

  private Table times() {
    var table = new Table("Work", "Sheaf:", "Strongest peer", "Ratio:", "Other peers");
    for (Comparison work : results.of(Kind.TIME, Kind.FIRST_SECOND, Kind.FIRST_USE)) {
      String others =
          results.strongestFirst(work).stream()
              .skip(1)
              .map(peer -> peer.name() + " " + results.ratio(work, peer))
              .collect(joining("; "));
      table.row(
          work.title(),
          time(results.cost(work, work.sheaf())),
          results.strongestPeer(work).name(),
          results.ratio(work),
          others);
    }
    return table;
  }

  private Table memory() {
    var table = new Table("Bytes for", "Sheaf:", "Peers");
    for (Comparison work : results.of(Kind.BYTES)) {
      String peers =
          results.strongestFirst(work).stream()
              .map(peer -> peer.name() + " " + results.cost(work, peer))
              .collect(joining("; "));
      table.row(work.title(), ownCost(work), peers);
    }
    return table;
  }

  /** Sheaf against itself, which is neither a win nor a loss. */
  private Table worstCases() {
    var table = new Table("Case", "Cost");
    for (Comparison work : results.of(Kind.HARD)) {
      Figures hard = results.cost(work, work.sheaf());
      Figures ordinary = results.cost(work, results.strongestPeer(work));
      table.row(work.title(), hard.over(ordinary) + " times that of ordinary keys");
    }
    for (Comparison work : results.of(Kind.STALL)) {
      Figures without = results.cost(work, results.strongestPeer(work));
      table.row(
          work.title(),
          time(results.cost(work, work.sheaf())) + "; without an index, " + time(without));
    }
    return table;
  }

  private String ownCost(Comparison work) {
    return results.cost(work, work.sheaf()).toString();
  }

  private static String time(Figures nanos) {
    if (nanos.low() >= 1e6) {
      return nanos.over(new Figures(1e6, 1e6)) + " ms";
    }
    return nanos.low() >= 1e3 ? nanos.over(new Figures(1e3, 1e3)) + " µs" : nanos + " ns";
  }
}
