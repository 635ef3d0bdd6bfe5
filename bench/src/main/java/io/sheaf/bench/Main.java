package io.sheaf.bench;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code bench/run} starts, from the root of the project. That script lists the options. */
public final class Main {
  private static final Path TARGET = Path.of("bench", "target");
  private static final Path PUBLISHED = Path.of("bench", "results.tsv");

  private final List<String> arguments;
  private final Mode mode;
  private final Pattern pattern;
  private final Optional<Path> otherJar;

  private Main(List<String> arguments) {
    this.arguments = arguments;
    Mode named = Mode.QUICK;
    List<String> patterns = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.matches("smoke|quick|publish|full")) {
        named = Mode.valueOf(argument.toUpperCase(Locale.ROOT));
      } else if (!argument.startsWith("--")) {
        patterns.add(argument);
      }
    }
    mode = named;
    pattern = Pattern.compile(String.join("|", patterns));
    otherJar = option("--against=").stream().map(Path::of).findFirst();
  }

  /** Prints the report on standard output, and progress on standard error. */
  public static void main(String[] arguments)
      throws IOException, RunnerException, InterruptedException {
    new Main(List.of(arguments)).run();
  }

  private List<String> option(String prefix) {
    return arguments.stream()
        .filter(argument -> argument.startsWith(prefix))
        .map(argument -> argument.substring(prefix.length()))
        .toList();
  }

  private void run() throws IOException, RunnerException, InterruptedException {
    List<Comparison> chosen = choose();
    require(
        !chosen.isEmpty(), "nothing in this mode matches " + pattern + "; --list shows the names");
    if (otherJar.isPresent()) {
      require(Files.isRegularFile(otherJar.get()), "there is no jar " + otherJar.get());
      require(mode == Mode.QUICK || mode == Mode.FULL, "--against needs a quick or full run");
    }
    if (arguments.contains("--list")) {
      chosen.forEach(c -> c.contenders().stream().map(c::nameOf).forEach(System.out::println));
      return;
    }

    Path file =
        mode == Mode.PUBLISH
            ? PUBLISHED
            : TARGET.resolve(mode.name().toLowerCase(Locale.ROOT) + ".tsv");
    Results results = begin(file, chosen);
    if (!arguments.contains("--saved")) {
      measure(results, file);
    }
    if (mode == Mode.SMOKE) {
      finishSmoke(results);
      return;
    }
    System.out.print(Report.of(results));
    if (mode == Mode.PUBLISH) {
      publish(Results.read(file, mode.comparisons()));
    }
  }

  /** Keeps the contenders whose names match, and Sheaf beside any that does. */
  private List<Comparison> choose() {
    List<Comparison> chosen = new ArrayList<>();
    for (Comparison comparison : mode.comparisons()) {
      List<Contender> matching = new ArrayList<>(comparison.contenders());
      matching.removeIf(contender -> !pattern.matcher(comparison.nameOf(contender)).find());
      if (matching.isEmpty()) {
        continue;
      }
      Contender sheaf = comparison.sheaf();
      if (otherJar.isPresent()) {
        chosen.add(comparison.with(List.of(sheaf, sheaf.from(otherJar.get()))));
      } else if (mode == Mode.PUBLISH) {
        chosen.add(comparison); // A published ratio compares JVMs of one run.
      } else {
        matching.remove(sheaf);
        matching.add(0, sheaf);
        chosen.add(comparison.with(matching));
      }
    }
    return chosen;
  }

  /** The saved results that this run builds on, if any. */
  private Results begin(Path file, List<Comparison> chosen) throws IOException {
    Results empty = Results.empty(chosen);
    boolean onlyReads = arguments.contains("--saved");
    boolean keepsChosen = onlyReads || arguments.contains("--resume");
    boolean keepsOthers = mode == Mode.PUBLISH && !pattern.pattern().isEmpty();
    if (!Files.exists(file) || !(keepsChosen || keepsOthers)) {
      require(!onlyReads, "--saved needs an earlier run, but there is no " + file);
      return empty;
    }
    Results saved = Results.read(file, chosen);
    require(
        onlyReads || saved.environment().equals(empty.environment()),
        file + " is from " + saved.environment() + ", so this run cannot add to it");
    if (!keepsChosen) {
      chosen.forEach(saved::forget);
    }
    return saved;
  }

  /**
   * Goes through all comparisons once in each round, so that a range also shows how the machine
   * drifts. Saves as it goes, so that a run that is cut short can be resumed.
   */
  private void measure(Results results, Path file)
      throws IOException, RunnerException, InterruptedException {
    var measurer = new Measurer(mode, option("--prof="));
    int rounds = option("--rounds=").stream().map(Integer::valueOf).findFirst().orElse(mode.rounds);
    long start = System.nanoTime();
    for (int round = 1; round <= rounds; round++) {
      for (Comparison comparison : results.comparisons()) {
        if (results.rounds(comparison) >= roundsFor(comparison, round)) {
          continue;
        }
        if (mode == Mode.SMOKE && comparison.kind() != Kind.BYTES) {
          Measurer.checkAgreement(comparison);
        }
        for (Contender contender : comparison.contenders()) {
          String name = comparison.nameOf(contender);
          double cost = measurer.cost(comparison, contender);
          results.add(name, cost);
          if (mode != Mode.SMOKE) {
            double seconds = (System.nanoTime() - start) / 1e9;
            System.err.printf("%6.1f s  round %d  %-60s %12.1f%n", seconds, round, name, cost);
          }
        }
        results.write(file);
      }
    }
  }

  /** Bytes come out the same every time, and a mean of twelve cells needs one round fewer. */
  private static int roundsFor(Comparison comparison, int rounds) {
    return switch (comparison.kind()) {
      case BYTES -> 1;
      case CELL -> Math.max(rounds - 1, 1);
      default -> rounds;
    };
  }

  /** The page is written too, where nobody takes it for the real one. */
  private void finishSmoke(Results results) throws IOException {
    if (pattern.pattern().isEmpty()) {
      new PerformancePage(
              new Results(results.environment(), Mode.PUBLISH.comparisons(), results.costs()))
          .writeTo(TARGET);
    }
    System.out.println(
        results.comparisons().size()
            + " comparisons ran, and every peer's results agree with Sheaf's.");
  }

  private void publish(Results results) throws IOException {
    new PerformancePage(results).writeTo(Path.of("docs"));
    List<String> lacking =
        results.comparisons().stream()
            .filter(work -> results.rounds(work) < roundsFor(work, mode.rounds))
            .map(Comparison::id)
            .toList();
    if (!lacking.isEmpty()) {
      System.err.println(
          "The page lacks these, or their ranges; --resume measures them: " + lacking);
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      System.err.println("bench/run: " + otherwise);
      System.exit(2);
    }
  }
}
