package io.sheaf.internal.json;

import io.sheaf.Interval;
import io.sheaf.internal.cut.Bounds;
import io.sheaf.internal.cut.Cut;
import io.sheaf.internal.json.JsonObject.Property;
import io.sheaf.internal.tree.Side;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An interval in JSON. An unbounded end has neither of its two properties. */
@JsonShape
public record JsonInterval<K>(
    @Nullable K lower, boolean includesLower, @Nullable K upper, boolean includesUpper)
    implements Writable {

  public static <K> JsonInterval<K> of(Interval<K> interval) {
    return new JsonInterval<>(
        interval.hasLower() ? interval.lower() : null,
        interval.hasLower() && interval.includesLower(),
        interval.hasUpper() ? interval.upper() : null,
        interval.hasUpper() && interval.includesUpper());
  }

  @Override
  public void writeContents(JsonOutput out) throws IOException {
    if (lower != null) {
      out.property(out.explicit("lower"), () -> out.key(lower));
      out.property(out.explicit("includesLower"), () -> out.write(Part.FLAG, includesLower));
    }
    if (upper != null) {
      out.property(out.explicit("upper"), () -> out.key(upper));
      out.property(out.explicit("includesUpper"), () -> out.write(Part.FLAG, includesUpper));
    }
  }

  static JsonInterval<?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("an interval");
    var lower = object.property("lower", JsonInput::key);
    var includesLower = object.booleanProperty("includesLower");
    var upper = object.property("upper", JsonInput::key);
    var includesUpper = object.booleanProperty("includesUpper");
    object.read(in);
    return new JsonInterval<>(
        lower.optional(), flag(lower, includesLower), upper.optional(), flag(upper, includesUpper));
  }

  /** A bound needs its flag. An unbounded end may have one, if that is false. */
  private static boolean flag(Property<?> bound, Property<Boolean> includes) {
    if (bound.optional() != null) {
      return includes.required();
    } else if (Boolean.TRUE.equals(includes.optional())) {
      throw includes.refusal("is true, but that end has no bound");
    }
    return false;
  }

  public Interval<K> toInterval() {
    return Bounds.interval(
        new Cut(lower, includesLower ? Side.BEFORE : Side.AFTER),
        new Cut(upper, includesUpper ? Side.AFTER : Side.BEFORE));
  }

  /** Jackson makes a name of this where an interval is the key of a {@code Map}. */
  @Override
  public String toString() {
    return toInterval().toString();
  }
}
