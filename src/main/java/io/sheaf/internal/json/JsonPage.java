package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page in JSON. It holds no {@code Optional}, for which Jackson 2 needs a module. */
@JsonShape
@JsonPropertyOrder({"entries", "next"})
public final class JsonPage<K, V extends @Nullable Object> {
  private static final String ENTRY = "each entry of a page must be {\"key\": value}";

  /** Jackson writes any entry as {@code {"key": value}}, and this one without a class name. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  @SuppressWarnings("serial") // Only Jackson sees it.
  static final class Named<K, V extends @Nullable Object>
      extends AbstractMap.SimpleImmutableEntry<K, V> {
    Named(Map.Entry<K, V> entry) {
      super(entry);
    }
  }

  private final transient Page<K, V> page;

  public JsonPage(Page<K, V> page) {
    this.page = page;
  }

  public Page<K, V> toPage() {
    return page;
  }

  @AlwaysWritten
  JsonArray<Named<K, V>> entries() {
    return new JsonArray<>(page.entries().stream().map(Named::new));
  }

  @AlwaysWritten
  @Nullable PageToken<K> next() {
    return page.next().orElse(null);
  }

  @SuppressWarnings("unchecked") // The mapper reads the token with the keys' type.
  static JsonPage<?, ?> read(JsonInput in) throws IOException {
    JsonObject object = new JsonObject("a page");
    var entries = object.property("entries", JsonPage::readEntries);
    var next = object.property("next", token -> (PageToken<Object>) token.bind(PageToken.class));
    object.readAsRecord(in, entries, next);
    return new JsonPage<>(new Page<>(entries.required(), Optional.ofNullable(next.optional())));
  }

  private static List<Map.Entry<Object, Object>> readEntries(JsonInput in) throws IOException {
    return JsonArray.read(in, "entries must be an array", JsonPage::readEntry);
  }

  private static Map.Entry<Object, Object> readEntry(JsonInput in) throws IOException {
    in.expect(in.enterObject() && in.at(Token.NAME), ENTRY);
    Object key = in.keyFromName();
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
