package io.sheaf.internal.json;

import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A time series in JSON. The precision must travel too, since it gives the times their meaning. */
@JsonShape
public record JsonSeries(TimeUnit precision, List<Pair> samples) implements Writable {
  record Pair(long time, double value) {}

  public static JsonSeries of(TimeUnit precision, long[] times, double[] values) {
    return new JsonSeries(
        precision,
        IntStream.range(0, times.length).mapToObj(i -> new Pair(times[i], values[i])).toList());
  }

  @Override
  public void writeContents(JsonOutput out) throws IOException {
    // The name, however the mapper writes other enums.
    out.property(out.explicit("precision"), () -> out.text(precision.name()));
    out.property(out.explicit("samples"), () -> out.array(() -> writeSamples(out)));
  }

  private void writeSamples(JsonOutput out) throws IOException {
    for (Pair sample : samples) {
      out.array(
          () -> {
            out.write(Part.TIME, sample.time());
            out.write(Part.VALUE, sample.value());
          });
    }
  }

  static JsonSeries read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a time series");
    var precision = object.property("precision", JsonSeries::readUnit);
    var samples = object.property("samples", JsonSeries::readSamples);
    object.read(in);
    return new JsonSeries(precision.required(), samples.required());
  }

  private static TimeUnit readUnit(JsonInput in) throws IOException {
    // Under default typing, release 0.1.0 may have named the enum's class too.
    if (in.at(Token.START_ARRAY) && in.hasDefaultTyping()) {
      return JsonEntries.readPair(in, JsonInput::text, JsonSeries::readUnit).getValue();
    }
    List<TimeUnit> units = List.of(TimeUnit.values());
    for (int i = 0; i < units.size(); i++) {
      // Release 0.1.0 left the name's case, or an index in its place, to the mapper.
      if (in.text().equalsIgnoreCase(units.get(i).name()) || in.text().equals(String.valueOf(i))) {
        return units.get(i);
      }
    }
    throw in.unexpected("precision must be one of " + units);
  }

  private static List<Pair> readSamples(JsonInput in) throws IOException {
    boolean usersOwn = !JsonNumbers.isJacksons(in.readerOf(Part.VALUE, double.class));
    return JsonArray.read(
        in,
        "samples must be an array",
        sample -> {
          Map.Entry<Long, Double> pair =
              JsonEntries.readPair(
                  sample, JsonSeries::readTime, value -> readReading(value, usersOwn));
          return new Pair(pair.getKey(), pair.getValue());
        });
  }

  private static long readTime(JsonInput in) throws IOException {
    // Under default typing, release 0.1.0 wrote ["java.math.BigDecimal", time].
    if (in.at(Token.START_ARRAY) && in.hasDefaultTyping()) {
      return JsonEntries.readPair(in, JsonInput::text, JsonSeries::readTime).getValue();
    }
    return JsonNumbers.readLong(in, "a sample's time");
  }

  private static double readReading(JsonInput in, boolean usersOwn) throws IOException {
    if (in.at(Token.NULL)) {
      return Double.NaN;
    } else if (!usersOwn) {
      return JsonNumbers.readDouble(in, "a sample's value");
    }
    return in.value() instanceof Number reading ? reading.doubleValue() : Double.NaN;
  }

  public void addTo(BiConsumer<Long, Double> series) {
    JsonEntries.addEach(samples, pair -> series.accept(pair.time(), pair.value()));
  }
}
