package io.sheaf.internal.json;

import java.io.IOException;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A generator of either major version of Jackson, with its mapper and the user's field. */
abstract class JsonOutput {
  /** Writes what stands between two brackets or braces. */
  interface Contents {
    void write() throws IOException;
  }

  private final JsonField rules;

  JsonOutput(JsonField rules) {
    this.rules = rules;
  }

  abstract void array(Contents elements) throws IOException;

  abstract void object(Contents properties) throws IOException;

  abstract void text(String text) throws IOException;

  abstract void name(String name) throws IOException;

  /** Has the mapper write a part. */
  abstract void write(Part part, @Nullable Object value) throws IOException;

  /** Writes a key as this text, within its class's name if the mapper wants that. */
  abstract void keyAsText(Object key, String text) throws IOException;

  /** The class of the serializer that {@link #write} would use. */
  abstract Class<?> writerOf(Part part, Object value) throws IOException;

  /** What {@link #write} would write, if that is a name or a string. */
  abstract @Nullable String textOf(Part part, Object value) throws IOException;

  /** Whether the mapper or the field has timestamps cut to milliseconds. */
  abstract boolean cutsNanos(Class<?> time) throws IOException;

  /** Whether the field has a {@code keyUsing}, which can only write names. */
  abstract boolean hasKeyWriter();

  /** What the mapper's naming strategy makes of a name. */
  abstract String renamed(String name);

  abstract boolean renamesExplicitNames();

  /** A name that a naming strategy treats as it does one given by {@code @JsonProperty}. */
  final String explicit(String name) {
    return renamesExplicitNames() ? renamed(name) : name;
  }

  final void write(Writable shape) throws IOException {
    if (shape.isArray()) {
      array(() -> shape.writeContents(this));
    } else {
      object(() -> shape.writeContents(this));
    }
  }

  final void property(String name, Contents value) throws IOException {
    if (!rules.hides(name)) {
      name(name);
      value.write();
    }
  }

  final void key(@Nullable Object key) throws IOException {
    if (key != null && hasKeyWriter()) {
      text(String.valueOf(textOf(Part.NAME, key)));
    } else if (key != null && wouldChange(key)) {
      keyAsText(key, JsonTimes.format(key));
    } else {
      write(Part.KEY, key);
    }
  }

  final void keyAsName(@Nullable Object key) throws IOException {
    if (key instanceof ZonedDateTime && JsonTimes.isJacksons(writerOf(Part.NAME, key))) {
      name(JsonTimes.format(key));
    } else {
      write(Part.NAME, key);
    }
  }

  /** Whether the key is a time that Jackson's own serializer would not keep whole. */
  private boolean wouldChange(Object key) throws IOException {
    Class<?> type = key.getClass();
    if (!JsonTimes.isTime(type) || !JsonTimes.isJacksons(writerOf(Part.KEY, key))) {
      return false;
    }
    // Where the mapper writes text, that is whole already, or follows the user's pattern.
    return JsonTimes.hasOffset(type)
        || (JsonTimes.isFinerThanMillis(key) && cutsNanos(type) && textOf(Part.KEY, key) == null);
  }
}
