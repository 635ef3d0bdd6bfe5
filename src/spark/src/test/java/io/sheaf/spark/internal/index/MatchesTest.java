package io.sheaf.spark.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MatchesTest {
  private static final long[] EXTREMES = {
    Long.MIN_VALUE, Long.MIN_VALUE + 1, 0, Long.MAX_VALUE - 1, Long.MAX_VALUE
  };
  private static final int MANY = 20_000;

  private record Span(long first, long last) {}

  private final Random random = new Random(1);

  @Test
  void findsWhatAScanFinds() {
    for (int trial = 0; trial < 400; trial++) {
      int bits = 1 + random.nextInt(Long.SIZE);
      int keyCount = 1 + random.nextInt(2);
      List<Span> spans = spans(random.nextInt(1 << random.nextInt(10)), bits);
      Matches matches = new IntervalIndex(write(spans, keyCount), 1, 1, 0).cursor();
      for (int query = 0; query < 60; query++) {
        int key = random.nextInt(keyCount + 1);
        long x = near(spans, bits);
        long y = random.nextBoolean() ? x : near(spans, bits);
        List<Integer> all =
            IntStream.range(0, spans.size()).filter(i -> i % keyCount == key).boxed().toList();
        List<Integer> expected =
            scan(spans, x, y).stream().filter(i -> i % keyCount == key).toList();

        matches.selectKeys(row(key));
        matches.seek(x, y);
        assertThat(drain(matches).stream().sorted().toList()).isEqualTo(expected);
        matches.seekInOrder(x, y);
        assertThat(drain(matches)).isEqualTo(expected);
        matches.seek(x, y); // A query that is left unread must not reach into the next.
        matches.seekAll();
        assertThat(drain(matches)).isEqualTo(all);
        matches.seek(x, y);
        matches.seekNone();
        assertThat(matches.next()).isNull();
      }
    }
  }

  @Test
  void findsWhatAScanFindsInTheWiderBinsOfALargeIndex() {
    List<Span> spans =
        random.longs(160_000, 0, 1_000_000).mapToObj(at -> new Span(at, at + at % 40 - 2)).toList();
    Matches matches = new IntervalIndex(write(spans, 1), 1, 1, 0).cursor();
    for (int query = 0; query < 100; query++) {
      long x = near(spans, 20);
      long y = x + random.nextLong(-1, 2) * random.nextInt(50);

      matches.seekInOrder(x, y);
      assertThat(drain(matches)).isEqualTo(scan(spans, x, y));
    }
  }

  static Stream<IntFunction<Span>> shapes() {
    return Stream.of(
        i -> new Span(-i, i),
        i -> new Span(i, i + MANY / 2),
        i -> new Span(i, i),
        i -> new Span(0, i),
        i -> new Span(i, Long.MAX_VALUE),
        i -> new Span(i, i % 100 == 0 ? 1_000_000 : i + 3));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void binsTakeLinearSpaceAndHoldLittleButMatches(IntFunction<Span> shape) {
    Pages pages = new Pages(write(IntStream.range(0, MANY).mapToObj(shape).toList(), 1));
    LongStream.Builder addresses = LongStream.builder();
    pages.forEachAddress(addresses);
    Bins bins = new Bins(Spans.at(pages, addresses.build().toArray()), Long.MAX_VALUE);
    Spans lists = bins.lists();

    assertThat(lists.size()).isLessThanOrEqualTo(7 * MANY);
    for (int query = 0; query < 200; query++) {
      long code = random.nextInt(-2 * MANY, 2 * MANY);
      int bin = bins.indexOf(code);
      long holders =
          IntStream.range(bins.begin(bin), bins.begin(bin + 1))
              .filter(at -> lists.first(at) <= code && code <= lists.last(at))
              .count();
      assertThat(2 * holders + 6).isGreaterThanOrEqualTo(bins.begin(bin + 1) - bins.begin(bin));
    }
  }

  private static List<Integer> scan(List<Span> spans, long againstFirst, long againstLast) {
    return IntStream.range(0, spans.size())
        .filter(i -> spans.get(i).first() <= againstFirst && againstLast <= spans.get(i).last())
        .boxed()
        .toList();
  }

  /** Each span's one column is its index, and the keys take turns. */
  private static byte[][] write(List<Span> spans, int keyCount) {
    Pages.Writer pages = new Pages.Writer();
    for (int i = 0; i < spans.size(); i++) {
      pages.add(spans.get(i).first(), spans.get(i).last(), row(i % keyCount), row(i));
    }
    return pages.finish();
  }

  private static UnsafeRow row(int value) {
    UnsafeRow row = UnsafeRow.createFromByteArray(2 * Long.BYTES, 1);
    row.setInt(0, value);
    return row;
  }

  private static List<Integer> drain(Matches matches) {
    List<Integer> found = new ArrayList<>();
    for (UnsafeRow row = matches.next(); row != null; row = matches.next()) {
      found.add(row.getInt(0));
    }
    return found;
  }

  private List<Span> spans(int count, int bits) {
    return Stream.generate(() -> new Span(code(bits), code(bits))).limit(count).toList();
  }

  private long code(int bits) {
    return random.nextInt(50) == 0
        ? EXTREMES[random.nextInt(EXTREMES.length)]
        : random.nextLong() >> (Long.SIZE - bits);
  }

  /** Mostly a bound or its neighbour. */
  private long near(List<Span> spans, int bits) {
    if (spans.isEmpty() || random.nextInt(4) == 0) {
      return code(bits);
    }
    Span span = spans.get(random.nextInt(spans.size()));
    return (random.nextBoolean() ? span.first() : span.last()) + random.nextInt(-1, 2);
  }
}
