package io.sheaf.internal.json;

import io.sheaf.PageToken;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page in JSON. */
@JsonShape
public record JsonPage<K, V extends @Nullable Object>(
    List<Map.Entry<K, V>> entries, @Nullable PageToken<K> next) implements Writable {
  private static final String ENTRY = "each entry of a page must be {\"key\": value}";

  @Override
  public void writeContents(JsonOutput out) throws IOException {
    out.property(out.renamed("entries"), () -> out.array(() -> writeEntries(out)));
    out.property(out.renamed("next"), () -> out.write(Part.TOKEN, next));
  }

  private void writeEntries(JsonOutput out) throws IOException {
    for (Map.Entry<K, V> entry : entries) {
      out.object(
          () -> {
            out.keyAsName(entry.getKey());
            out.write(Part.VALUE, entry.getValue());
          });
    }
  }

  @SuppressWarnings("unchecked") // The mapper reads the token with the keys' type.
  static JsonPage<?, ?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a page");
    var entries = object.property("entries", JsonPage::readEntries);
    var next = object.property("next", token -> (PageToken<Object>) token.read(Part.TOKEN));
    object.readAsRecord(in, entries, next);
    return new JsonPage<>(entries.required(), next.optional());
  }

  private static List<Map.Entry<Object, Object>> readEntries(JsonInput in) throws IOException {
    return JsonEntries.readAll(in, "entries must be an array", JsonPage::readEntry);
  }

  private static Map.Entry<Object, Object> readEntry(JsonInput in) throws IOException {
    in.expect(in.enterObject() && in.at(Token.NAME), ENTRY);
    Object key = in.key();
    if (key == null) {
      throw in.unexpected("a key must not be read as null");
    }
    in.advance();
    Object value = in.value();
    in.advance();
    in.expect(in.at(Token.END_OBJECT), ENTRY);
    return JsonEntries.entry(key, value);
  }
}
