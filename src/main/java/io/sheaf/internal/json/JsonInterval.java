package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonView;
import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.tree.Side;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An interval in JSON. An unbounded end has neither of its two properties. */
@JsonShape
@JsonView(Object.class)
@JsonPropertyOrder({"lower", "includesLower", "upper", "includesUpper"})
public record JsonInterval<K>(
    @JsonProperty("lower") @JsonInclude(Include.NON_NULL) @Nullable K lower,
    @JsonProperty("includesLower") @JsonInclude(Include.NON_NULL) @Nullable Boolean includesLower,
    @JsonProperty("upper") @JsonInclude(Include.NON_NULL) @Nullable K upper,
    @JsonProperty("includesUpper") @JsonInclude(Include.NON_NULL) @Nullable Boolean includesUpper) {

  public static <K> JsonInterval<K> of(Interval<K> interval) {
    return new JsonInterval<>(
        interval.hasLower() ? interval.lower() : null,
        interval.hasLower() ? interval.includesLower() : null,
        interval.hasUpper() ? interval.upper() : null,
        interval.hasUpper() ? interval.includesUpper() : null);
  }

  static JsonInterval<?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("an interval");
    var lower = object.property("lower", JsonInput::key);
    var includesLower = object.booleanProperty("includesLower");
    var upper = object.property("upper", JsonInput::key);
    var includesUpper = object.booleanProperty("includesUpper");
    object.read(in);
    return new JsonInterval<>(
        lower.optional(), includesLower.optional(), upper.optional(), includesUpper.optional());
  }

  public Interval<K> toInterval() {
    return Bounds.interval(
        new Cut(lower, includes(lower, includesLower, "Lower") ? Side.BEFORE : Side.AFTER),
        new Cut(upper, includes(upper, includesUpper, "Upper") ? Side.AFTER : Side.BEFORE));
  }

  private static boolean includes(@Nullable Object bound, @Nullable Boolean flag, String end) {
    boolean included = Boolean.TRUE.equals(flag);
    if (bound == null ? included : flag == null) {
      throw new IllegalArgumentException("includes" + end + " must come with its bound");
    }
    return included;
  }

  /** Jackson makes a name of this where an interval is the key of a {@code Map}. */
  @Override
  public String toString() {
    return toInterval().toString();
  }
}
