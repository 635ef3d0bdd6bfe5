package io.sheaf.bench;

import static io.sheaf.bench.Data.MILLION;

import io.sheaf.bench.Comparison.Contender;
import io.sheaf.bench.Comparison.Kind;
import io.sheaf.bench.Comparison.Lineup;
import io.sheaf.bench.Comparison.Work;
import java.util.ArrayList;
import java.util.List;

/** Every comparison and every target, declared by one file for each family. That builds no data. */
final class Catalog {
  /** Enough operations at once that reading the clock does not count. */
  static final int BATCH = 1000;

  /** For work that walks a large part of a structure. */
  static final int SMALL_BATCH = 16;

  static final List<Comparison> ALL = new Catalog().comparisons;

  private final List<Comparison> comparisons = new ArrayList<>();
  private String topic;

  private Catalog() {
    SweepCatalog.declare(this);
    CrowdedCatalog.declare(this);
    SortedCatalog.declare(this);
    // An older jar, under --against, has no summaries.
    if (Catalog.class.getResource("/io/sheaf/Summary.class") != null) {
      SummaryCatalog.declare(on("Summaries and time series"));
    }
    SeriesCatalog.declare(on("Summaries and time series"));
    IntervalCatalog.declare(on("Intervals"));
    DictionaryCatalog.declare(on("Dictionaries"));
    // These calls came with Changes, which an older jar lacks too.
    if (Catalog.class.getResource("/io/sheaf/Changes.class") != null) {
      ShortcutCatalog.declare(on("One call for a loop over Sheaf"));
    }
    HardInputCatalog.declare(on("Hard input"));
  }

  /** Finds a contender by {@link Comparison#nameOf}. */
  static Contender contender(String name) {
    for (Comparison comparison : ALL) {
      for (Contender contender : comparison.contenders()) {
        if (comparison.nameOf(contender).equals(name)) {
          return contender;
        }
      }
    }
    throw new IllegalArgumentException("no such benchmark: " + name);
  }

  /** Sets the topic of the comparisons that follow. */
  Catalog on(String next) {
    topic = next;
    return this;
  }

  /** Times a job as an application does it, with {@code put} and {@code for} loops. */
  <S> Lineup<S> everyday(String name, String title, int size, int batch, Work<S> work) {
    return add(Kind.TIME, "everyday." + name, title, size, batch, work);
  }

  /** Times one operation, called in the fastest way that each contender offers. */
  <S> Lineup<S> time(String id, String title, int size, int batch, Work<S> work) {
    return add(Kind.TIME, id, title, size, batch, work);
  }

  /** Counts the bytes for each of a million entries. */
  <S> Lineup<S> bytes(String name, String title, Work<S> work) {
    return add(Kind.BYTES, "bytes." + name, title, MILLION, MILLION, work);
  }

  <S> Lineup<S> add(Kind kind, String id, String title, int size, int batch, Work<S> work) {
    var comparison = new Comparison(kind, topic, id, title, size, batch);
    comparisons.add(comparison);
    return new Lineup<>(comparison, work);
  }
}
