package io.sheaf.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * One piece of work, done by Sheaf and by its peers.
 *
 * @param topic groups comparisons in the overview of wins and losses
 * @param size how many entries the structures hold
 * @param batch how many operations are timed at once; for bytes, what the total is divided by
 * @param contenders Sheaf, then the peers
 */
record Comparison(
    Kind kind,
    String topic,
    String id,
    String title,
    int size,
    int batch,
    List<Contender> contenders) {

  /** What is measured, and the table of the report that shows it. */
  enum Kind {
    /** The time of an operation, once the compiler has settled. */
    TIME,
    /** The time of an operation during its first second, without a warm-up. */
    FIRST_SECOND,
    /** The time of the first few calls in a new JVM. */
    FIRST_USE,
    /** Memory: the workload returns a number of bytes. */
    BYTES,
    /** The time of the slowest operation in a batch. */
    STALL,
    /** Sheaf's time on hard keys against its own time on ordinary ones. */
    HARD,
    /** A time in the table by size. */
    BY_SIZE,
    /** A time in the table by values for each key. */
    BY_VALUES,
    /** A time that counts towards the geometric mean of those with the same title. */
    CELL;

    boolean isSweep() {
      return this == BY_SIZE || this == BY_VALUES;
    }
  }

  /** Which runs a contender takes part in. */
  enum Runs {
    ALL,
    FULL
  }

  /**
   * One side of a comparison.
   *
   * @param target for a peer, the least that its cost divided by Sheaf's should be; for Sheaf, the
   *     most that its own cost should be
   * @param jar holds the Sheaf to run, if that is not the one on the class path
   */
  record Contender(
      String name,
      IntFunction<Workload> setUp,
      OptionalDouble target,
      Runs runs,
      Optional<Path> jar) {
    Contender onlyInFull() {
      return new Contender(name, setUp, target, Runs.FULL, jar);
    }

    /** Sheaf's side of the work, done by another build of it. */
    Contender from(Path other) {
      return new Contender(
          other.getFileName().toString(), setUp, OptionalDouble.empty(), runs, Optional.of(other));
    }
  }

  /** Builds the data of a piece of work, the same way for every subject. */
  interface Work<S> {
    Workload setUp(S subject, int size);
  }

  /** Adds contenders that all do the same work. */
  record Lineup<S>(Comparison comparison, Work<S> work) {
    Lineup<S> of(Subject<S> sheaf) {
      return add(sheaf, OptionalDouble.empty());
    }

    Lineup<S> of(Subject<S> sheaf, double atMost) {
      return add(sheaf, OptionalDouble.of(atMost));
    }

    Lineup<S> against(Subject<S> peer) {
      return add(peer, OptionalDouble.empty());
    }

    /** Sheaf should be at least {@code times} as good as the peer. */
    Lineup<S> beats(Subject<S> peer, double times) {
      return add(peer, OptionalDouble.of(times));
    }

    /** Sheaf should cost at most {@code times} what the peer does. */
    Lineup<S> within(double times, Subject<S> peer) {
      return beats(peer, 1 / times);
    }

    /** A secondary peer, which only a full run has time for. */
    Lineup<S> inFull(Subject<S> peer) {
      return against(peer).lastInFull();
    }

    /** Leaves the peer that was added last, and its target, to a full run. */
    Lineup<S> lastInFull() {
      List<Contender> all = comparison.contenders;
      all.add(all.remove(all.size() - 1).onlyInFull());
      return this;
    }

    /** Leaves the whole comparison to a full run. */
    void onlyInFull() {
      comparison.contenders.replaceAll(Contender::onlyInFull);
    }

    private Lineup<S> add(Subject<S> subject, OptionalDouble target) {
      comparison.contenders.add(
          new Contender(
              subject.name(),
              size -> work.setUp(subject.value(), size),
              target,
              Runs.ALL,
              Optional.empty()));
      return this;
    }
  }

  Comparison(Kind kind, String topic, String id, String title, int size, int batch) {
    this(kind, topic, id, title, size, batch, new ArrayList<>());
  }

  Contender sheaf() {
    return contenders.get(0);
  }

  List<Contender> peers() {
    return contenders.subList(1, contenders.size());
  }

  /** Names one measurement, on the command line and in saved results. */
  String nameOf(Contender contender) {
    return id + "/" + contender.name();
  }

  Comparison shrunkTo(int entries) {
    return new Comparison(
        kind, topic, id, title, Math.min(size, entries), Math.min(batch, entries), contenders);
  }

  Comparison withoutSecondaryPeers() {
    return with(contenders.stream().filter(contender -> contender.runs() == Runs.ALL).toList());
  }

  Comparison with(List<Contender> chosen) {
    return new Comparison(kind, topic, id, title, size, batch, chosen);
  }
}
