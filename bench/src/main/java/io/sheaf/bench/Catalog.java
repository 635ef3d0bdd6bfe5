package io.sheaf.bench;

import static io.sheaf.bench.Data.MILLION;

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

  private Catalog() {
    SortedCatalog.declare(this);
    IntervalCatalog.declare(this);
    SeriesCatalog.declare(this);
    SummaryCatalog.declare(this);
    DictionaryCatalog.declare(this);
    HardInputCatalog.declare(this);
    SweepCatalog.declare(this);
  }

  /** Times a job as an application does it, with {@code put} and {@code for} loops. */
  <S> Lineup<S> everyday(String name, String title, int size, int batch, Work<S> work) {
    return add(Kind.EVERYDAY, "everyday." + name, title, size, batch, work);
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
    var comparison = new Comparison(kind, id, title, size, batch);
    comparisons.add(comparison);
    return new Lineup<>(comparison, work);
  }
}
