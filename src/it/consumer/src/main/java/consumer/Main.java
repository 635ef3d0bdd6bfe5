package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sheaf.HashIndex;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.MultimapCollectors;
import io.sheaf.PageToken;
import io.sheaf.Shared;
import io.sheaf.SortedMultimap;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.module.ModuleFinder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Uses every collection once, to show that the jar needs nothing that its pom does not bring. */
public final class Main {
  private Main() {}

  /** Takes where Sheaf should come from: "class path", "module path" or "image". */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    checkSurroundings(args[0]);
    useSortedMultimaps();
    useIntervals();
    useTimeSeries();
    useDictionaries();
    System.out.println("Sheaf works from the " + args[0] + ".");
  }

  private static void checkSurroundings(String source) throws IOException {
    Module sheaf = SortedMultimap.class.getModule();
    boolean linked = ModuleFinder.ofSystem().find("io.sheaf").isPresent();
    expect(source, linked ? "image" : sheaf.isNamed() ? "module path" : "class path");
    expect(null, ClassLoader.getSystemResource("it/unimi/dsi/fastutil/Hash.class"));
    expect(null, ClassLoader.getSystemResource("com/fasterxml/jackson/core/JsonParser.class"));
    expect(null, ClassLoader.getSystemResource("tools/jackson/core/JsonParser.class"));
    if (sheaf.isNamed()) {
      expect(List.of("io.sheaf"), sheaf.getPackages().stream().filter(sheaf::isExported).toList());
      expectText(sheaf, "META-INF/LICENSE-fastutil", "Apache License");
      expectText(sheaf, "META-INF/NOTICE", "fastutil");
    }
  }

  private static void expectText(Module module, String file, String text) throws IOException {
    try (InputStream in = Objects.requireNonNull(module.getResourceAsStream(file), file)) {
      expect(true, new String(in.readAllBytes(), UTF_8).contains(text));
    }
  }

  private static void useSortedMultimaps() throws IOException, ClassNotFoundException {
    // The hash index is what needs fastutil.
    LongSortedMultimap<String> log = LongSortedMultimap.create(HashIndex.ALWAYS);
    for (long time = 0; time < 1000; time++) {
      log.putLong(time, "event " + time);
    }
    expect("event 500", log.getFirst(500));
    expect(100, log.slice(200, 300).size());
    expectRoundTrip(log);

    SortedMultimap<Integer, String> byLength =
        Stream.of("one", "three", "two")
            .collect(MultimapCollectors.toSortedMultimap(String::length, word -> word));
    PageToken<Integer> token = byLength.page(1).next().orElseThrow();
    expect("[3=two, 5=three]", byLength.pageAfter(token, 5).entries().toString());
    expectRoundTrip(byLength);
    expectRoundTrip(token);

    Shared<SortedMultimap<Integer, String>> shared = Shared.of(byLength);
    shared.update(map -> map.put(4, "four"));
    expect(List.of(3, 4, 5), shared.read().keys());
  }

  private static void useIntervals() throws IOException, ClassNotFoundException {
    IntervalMap<Integer, String> ports = IntervalMap.create();
    ports.put(Interval.closed(0, 1023), "system");
    expect("system", ports.get(80));
    expectRoundTrip(ports);

    IntervalMultimap<Integer, String> bookings = IntervalMultimap.create();
    bookings.put(Interval.closedOpen(9, 12), "workshop");
    bookings.put(Interval.closedOpen(11, 13), "interview");
    expect(List.of("workshop", "interview"), bookings.get(11));
    expectRoundTrip(bookings);
  }

  private static void useTimeSeries() throws IOException, ClassNotFoundException {
    TimeSeries series = TimeSeries.create();
    series.add(0, 1.0);
    series.add(1000, 3.0);
    expect(2.0, series.resample(Duration.ofMinutes(1)).get(0).stats().mean());
    expect(1.0, series.asOf(Instant.EPOCH).orElseThrow().value());
    expectRoundTrip(series);
  }

  private static void useDictionaries() throws IOException, ClassNotFoundException {
    MultiDict<String, String> headers = MultiDict.caseInsensitive();
    headers.put("Accept", "text/plain");
    expect("text/plain", headers.getFirst("ACCEPT"));
    expectRoundTrip(headers);

    ValueSortedMap<String, Integer> prices = ValueSortedMap.create();
    prices.put("cake", 5);
    prices.put("tea", 3);
    expect(1, prices.rankOf("cake"));
    expectRoundTrip(prices);
  }

  private static void expectRoundTrip(Object original) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      expect(original, in.readObject());
    }
  }

  private static void expect(Object expected, Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
