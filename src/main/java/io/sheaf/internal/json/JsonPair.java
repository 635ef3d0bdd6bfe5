package io.sheaf.internal.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An entry as {@code [key, value]}. Default typing never names its class. */
public record JsonPair<K extends @Nullable Object, V extends @Nullable Object>(K key, V value)
    implements Writable {
  @Override
  public void writeContents(JsonOutput out) throws IOException {
    out.key(key);
    out.write(Part.VALUE, value);
  }

  @Override
  public boolean isArray() {
    return true;
  }
}
