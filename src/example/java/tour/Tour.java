package tour;

import static java.time.ZoneOffset.UTC;

import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.SortedMultimap;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.Window;
import java.lang.Character.UnicodeScript;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A short tour of Sheaf, on data that every JDK carries: time zones and Unicode. */
public final class Tour {
  private Tour() {}

  public static void main(String[] args) {
    List<ClockChange> changes = clockChanges();
    sliceByTime(changes);
    pageByPosition();
    lookUpAnInterval();
    findOverlaps(changes);
    summariseByYear(changes);
  }

  private static void sliceByTime(List<ClockChange> changes) {
    SortedMultimap<Instant, String> zonesByTime = SortedMultimap.create();
    for (ClockChange change : changes) {
      zonesByTime.put(change.time(), change.zone());
    }

    SortedMultimap<Instant, String> weekend =
        zonesByTime.slice(day("2021-03-27"), day("2021-03-29"));

    System.out.printf(
        "SLICE: %d of %d clock changes fell on 27 and 28 March 2021%n",
        weekend.size(), zonesByTime.size());
    for (Instant time : weekend.keys()) {
      System.out.printf("  %s %3d, such as %s%n", time, weekend.count(time), weekend.getLast(time));
    }
  }

  private static void pageByPosition() {
    SortedMultimap<String, Integer> names = SortedMultimap.create();
    characters().forEach(codePoint -> names.put(Character.getName(codePoint), codePoint));

    int pageSize = 3;
    int page = names.rank("SNOWMAN") / pageSize;
    List<Map.Entry<String, Integer>> entries =
        names.getRange(page * pageSize, (page + 1) * pageSize);

    System.out.printf(
        "PAGE: among %d character names, SNOWMAN is on page %d%n", names.size(), page);
    for (Map.Entry<String, Integer> entry : entries) {
      System.out.printf("  U+%04X %s%n", entry.getValue(), entry.getKey());
    }
  }

  private static void lookUpAnInterval() {
    IntervalMap<Integer, UnicodeScript> scripts = IntervalMap.create();
    characters().forEach(c -> scripts.putCoalescing(Interval.point(c), UnicodeScript.of(c)));

    System.out.printf("INTERVAL: those characters form %d runs of one script%n", scripts.size());
    for (int codePoint : new int[] {0x0041, 0x0416, 0x3042}) {
      System.out.printf("  U+%04X lies in %s%n", codePoint, scripts.getEntry(codePoint));
    }
  }

  private static void findOverlaps(List<ClockChange> changes) {
    IntervalMultimap<Instant, String> summers = IntervalMultimap.create();
    for (ClockChange change : changes) {
      change
          .endOfSummer()
          .ifPresent(end -> summers.put(Interval.closedOpen(change.time(), end), change.zone()));
    }

    Interval<Instant> july = Interval.closedOpen(day("2021-07-01"), day("2021-08-01"));

    System.out.printf(
        "OVERLAP: %d of %d spells of summer time touch July 2021%n",
        summers.countOverlapping(july), summers.size());
    Map.Entry<Interval<Instant>, String> earliest = summers.overlapping(july).get(0);
    System.out.printf("  first %s %s%n", earliest.getKey(), earliest.getValue());
  }

  private static void summariseByYear(List<ClockChange> changes) {
    TimeSeries jumps = TimeSeries.create();
    for (ClockChange change : changes) {
      jumps.add(change.time(), change.minutes());
    }

    TimeSeries twoYears = jumps.slice(day("2010-01-01"), day("2012-01-01"));

    System.out.println("TIME SERIES: how far clocks jumped; Samoa skipped a day in 2011");
    for (Window year : twoYears.resample(ChronoUnit.YEARS, UTC)) {
      Stats stats = year.stats();
      System.out.printf(
          "  %d: %d changes, from %+.0f to %+.0f minutes%n",
          year.start().atZone(UTC).getYear(), stats.count(), stats.min(), stats.max());
    }
  }

  // The rest only fetches the data from the JDK.

  private record ClockChange(Instant time, String zone, double minutes) {
    /** Returns when the clocks went back, if they went forward here for less than a year. */
    Optional<Instant> endOfSummer() {
      return Optional.ofNullable(ZoneId.of(zone).getRules().nextTransition(time))
          .filter(next -> minutes > 0 && next.getDuration().isNegative())
          .map(ZoneOffsetTransition::getInstant)
          .filter(end -> ChronoUnit.DAYS.between(time, end) < 365);
    }
  }

  /** Returns every change of a zone's clocks from 1970 to 2024, zone by zone. */
  private static List<ClockChange> clockChanges() {
    List<ClockChange> changes = new ArrayList<>();
    Instant end = day("2025-01-01");
    for (String zone : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      ZoneRules rules = ZoneId.of(zone).getRules();
      ZoneOffsetTransition next = rules.nextTransition(Instant.EPOCH);
      while (next != null && next.getInstant().isBefore(end)) {
        changes.add(
            new ClockChange(next.getInstant(), zone, next.getDuration().toSeconds() / 60.0));
        next = rules.nextTransition(next.getInstant());
      }
    }
    return changes;
  }

  /** Returns the code points that belong to a script, which all have a name. */
  private static IntStream characters() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
        .filter(codePoint -> UnicodeScript.of(codePoint) != UnicodeScript.UNKNOWN);
  }

  private static Instant day(String date) {
    return Instant.parse(date + "T00:00:00Z");
  }
}
