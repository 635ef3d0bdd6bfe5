package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A time series in JSON. The precision must travel too, since it gives the times their meaning. */
@JsonShape
@JsonPropertyOrder({"precision", "samples"})
public final class JsonSeries {
  /** A sample. Its parts are primitives, so that default typing writes no class name for them. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"time", "value"})
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  record Pair(@AlwaysWritten long time, @AlwaysWritten double value) {}

  private final transient TimeUnit unit;
  private final transient List<Pair> pairs;

  private JsonSeries(TimeUnit unit, List<Pair> pairs) {
    this.unit = unit;
    this.pairs = pairs;
  }

  public static JsonSeries of(TimeUnit precision, long[] times, double[] values) {
    return new JsonSeries(
        precision,
        IntStream.range(0, times.length).mapToObj(i -> new Pair(times[i], values[i])).toList());
  }

  /** The name, however the mapper writes other enums. */
  @AlwaysWritten
  @JsonProperty("precision")
  String precision() {
    return unit.name();
  }

  @AlwaysWritten
  @JsonProperty("samples")
  JsonArray<Pair> samples() {
    return new JsonArray<>(pairs.stream());
  }

  static JsonSeries read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a time series");
    var precision = object.property("precision", JsonSeries::readUnit);
    var samples =
        object.property(
            "samples",
            list -> JsonArray.read(list, "samples must be an array", JsonSeries::readSample));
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

  private static Pair readSample(JsonInput in) throws IOException {
    Map.Entry<Long, Double> pair =
        JsonEntries.readPair(in, JsonSeries::readTime, JsonSeries::readReading);
    return new Pair(pair.getKey(), pair.getValue());
  }

  private static long readTime(JsonInput in) throws IOException {
    // Under default typing, release 0.1.0 wrote ["java.math.BigDecimal", time].
    if (in.at(Token.START_ARRAY) && in.hasDefaultTyping()) {
      return JsonEntries.readPair(in, JsonInput::text, JsonSeries::readTime).getValue();
    }
    return in.longValue("a sample's time");
  }

  private static double readReading(JsonInput in) throws IOException {
    return in.at(Token.NULL) ? Double.NaN : in.doubleValue("a sample's value");
  }

  public TimeUnit unit() {
    return unit;
  }

  public void addTo(BiConsumer<Long, Double> series) {
    JsonEntries.addEach(pairs, pair -> series.accept(pair.time(), pair.value()));
  }
}
