package io.sheaf.bench;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What was measured for some comparisons, and where.
 *
 * @param costs by {@link Comparison#nameOf}, one for each round
 */
record Results(String environment, List<Comparison> comparisons, Map<String, List<Double>> costs) {
  static Results empty(List<Comparison> comparisons) {
    GarbageCollectorMXBean collector = ManagementFactory.getGarbageCollectorMXBeans().get(0);
    String environment =
        String.join(
            ", ",
            "JDK " + System.getProperty("java.version"),
            collector.getName().split(" ", 2)[0],
            Runtime.getRuntime().availableProcessors() + " cores",
            System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    return new Results(environment, comparisons, new TreeMap<>());
  }

  /** Reads what {@link #write} wrote. */
  static Results read(Path file, List<Comparison> comparisons) throws IOException {
    List<String> lines = Files.readAllLines(file);
    Map<String, List<Double>> costs = new TreeMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split("\t", -1);
      costs.put(
          fields[0],
          Arrays.stream(fields).skip(1).map(Double::valueOf).collect(toCollection(ArrayList::new)));
    }
    return new Results(lines.get(0), comparisons, costs);
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(environment));
    costs.forEach(
        (name, rounds) ->
            lines.add(
                name
                    + rounds.stream()
                        .map(cost -> String.format(Locale.ROOT, "\t%.2f", cost))
                        .collect(joining())));
    Files.write(file, lines);
  }

  void add(String name, double cost) {
    costs.computeIfAbsent(name, absent -> new ArrayList<>()).add(cost);
  }

  void forget(Comparison comparison) {
    costs.keySet().removeIf(name -> name.startsWith(comparison.id() + "/"));
  }

  /** In how many rounds all of its contenders were measured. */
  int rounds(Comparison comparison) {
    return comparison.contenders().stream()
        .mapToInt(contender -> costs.getOrDefault(comparison.nameOf(contender), List.of()).size())
        .min()
        .orElseThrow();
  }

  List<Comparison> measured() {
    return comparisons.stream().filter(comparison -> rounds(comparison) > 0).toList();
  }

  List<Comparison> of(Kind... kinds) {
    return measured().stream().filter(work -> List.of(kinds).contains(work.kind())).toList();
  }

  /** The comparisons of a kind, with those that share a title together. */
  Collection<List<Comparison>> byTitle(Kind kind) {
    return of(kind).stream()
        .collect(groupingBy(Comparison::title, LinkedHashMap::new, toList()))
        .values();
  }

  List<Comparison> bestFirst(List<Comparison> works) {
    return works.stream().sorted(comparingDouble(work -> -ratio(work).middle())).toList();
  }

  Figures cost(Comparison comparison, Contender contender) {
    return Figures.of(costs.get(comparison.nameOf(contender)));
  }

  List<Contender> strongestFirst(Comparison comparison) {
    return comparison.peers().stream()
        .sorted(comparingDouble(peer -> cost(comparison, peer).middle()))
        .toList();
  }

  Contender strongestPeer(Comparison comparison) {
    return strongestFirst(comparison).get(0);
  }

  /** How many times as good as the peer Sheaf is; below 1 where it loses. */
  Figures ratio(Comparison comparison, Contender peer) {
    return cost(comparison, peer).over(cost(comparison, comparison.sheaf()));
  }

  double geometricMean(List<Comparison> cells) {
    return Math.exp(
        cells.stream().mapToDouble(cell -> Math.log(ratio(cell).middle())).average().orElseThrow());
  }

  Figures ratio(Comparison comparison) {
    return ratio(comparison, strongestPeer(comparison));
  }
}
