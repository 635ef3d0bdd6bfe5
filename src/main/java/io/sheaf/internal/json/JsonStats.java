package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.util.Objects;

/** Statistics in JSON. The mean is for other readers: it follows from the rest. */
@JsonShape
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
@JsonPropertyOrder({"count", "sum", "min", "max", "mean"})
public record JsonStats(
    @AlwaysWritten int count,
    @AlwaysWritten double sum,
    @AlwaysWritten double min,
    @AlwaysWritten double max,
    @AlwaysWritten double mean) {

  static JsonStats read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a Stats");
    var count = object.intProperty("count");
    var sum = object.doubleProperty("sum");
    var min = object.doubleProperty("min");
    var max = object.doubleProperty("max");
    var mean = object.doubleProperty("mean");
    object.readAsRecord(in, count, sum, min, max);
    if (count.orIfAbsent(0) < 0) {
      throw count.refusal("must not be negative, but is " + count.required());
    }
    return new JsonStats(
        count.orIfAbsent(0),
        sum.orIfAbsent(0.0),
        min.orIfAbsent(0.0),
        max.orIfAbsent(0.0),
        Objects.requireNonNullElse(mean.optional(), Double.NaN));
  }
}
