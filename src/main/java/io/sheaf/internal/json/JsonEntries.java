package io.sheaf.internal.json;

import io.sheaf.internal.json.JsonInput.NullableReader;
import io.sheaf.internal.json.JsonInput.Reader;
import io.sheaf.internal.json.JsonInput.Token;
import java.io.IOException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The entries of a collection in JSON. */
public final class JsonEntries {
  private static final String PAIR = "each entry must be a [key, value] pair";

  /** The names that releases before 0.4.0 wrote around a pair under default typing. */
  private static final Set<String> PAIR_CLASSES =
      Set.of(
          "io.sheaf.Json$Pair",
          "io.sheaf.internal.view.IntervalEntry",
          "io.sheaf.internal.json.IntervalEntry");

  private static final int REASON_LENGTH = 200;

  private JsonEntries() {}

  /** Entries as {@code [[key, value], ...]}. */
  @JsonShape
  public record Pairs<K extends @Nullable Object, V extends @Nullable Object>(
      List<Map.Entry<K, V>> entries) implements Writable {

    @Override
    public void writeContents(JsonOutput out) throws IOException {
      for (Map.Entry<K, V> entry : entries) {
        out.write(new JsonPair<>(entry.getKey(), entry.getValue()));
      }
    }

    @Override
    public boolean isArray() {
      return true;
    }

    @Override
    public boolean isEmpty() {
      return entries.isEmpty();
    }

    public void addTo(BiConsumer<K, V> collection) {
      addEach(entries, entry -> collection.accept(entry.getKey(), entry.getValue()));
    }

    static Pairs<?, ?> read(JsonInput in) throws IOException {
      return new Pairs<>(
          readAll(in, "expected an array of [key, value] pairs", JsonEntries::readPair));
    }
  }

  /** Entries read from pairs, or from {@code {"key": [value, ...], ...}}, where a key may recur. */
  @JsonShape
  public record PairsOrGroups<K extends @Nullable Object, V extends @Nullable Object>(
      List<Map.Entry<K, V>> entries) {

    public void addTo(BiConsumer<K, V> collection) {
      addEach(entries, entry -> collection.accept(entry.getKey(), entry.getValue()));
    }

    static PairsOrGroups<?, ?> read(JsonInput in) throws IOException {
      if (!in.enterObject()) {
        String rule = "expected an array of [key, value] pairs, or an object of arrays";
        return new PairsOrGroups<>(readAll(in, rule, JsonEntries::readPair));
      }
      List<Map.Entry<Object, Object>> entries = new ArrayList<>();
      for (; in.at(Token.NAME); in.advance()) {
        String name = JsonInput.excerpt(in.text());
        Object key = in.key();
        in.advance();
        if (!in.at(Token.START_ARRAY)) {
          throw in.unexpected("the values of the key " + name + " must be an array");
        }
        while (in.nextElement()) {
          entries.add(entry(key, in.value()));
        }
      }
      return new PairsOrGroups<>(withoutSkipped(in, entries));
    }
  }

  /** The parser is past all the entries by now, so a refusal says which one it was. */
  static <E> void addEach(List<E> entries, Consumer<E> collection) {
    for (int index = 0; index < entries.size(); index++) {
      try {
        collection.accept(entries.get(index));
      } catch (RuntimeException refusal) {
        // The refusal may quote a key of any length, and then cannot be the cause.
        String reason = JsonInput.excerpt(String.valueOf(refusal.getMessage()), REASON_LENGTH);
        throw new IllegalArgumentException(
            "the entry at index " + index + " is refused: " + reason,
            reason.equals(refusal.getMessage()) ? refusal : null);
      }
    }
  }

  static List<Map.Entry<Object, Object>> readAll(
      JsonInput in, String rule, Reader<Map.Entry<Object, Object>> entry) throws IOException {
    return withoutSkipped(in, JsonArray.read(in, rule, entry));
  }

  private static List<Map.Entry<Object, Object>> withoutSkipped(
      JsonInput in, List<Map.Entry<Object, Object>> entries) throws IOException {
    if (!entries.isEmpty() && in.skipsNullValues()) {
      entries.removeIf(entry -> entry.getValue() == null);
    }
    return entries;
  }

  private static Map.Entry<Object, Object> readPair(JsonInput in) throws IOException {
    in.expect(in.at(Token.START_ARRAY) && in.nextElement(), PAIR);
    if (in.at(Token.STRING) && in.hasDefaultTyping() && PAIR_CLASSES.contains(in.text())) {
      return readRest(in, JsonInput::text, JsonEntries::readPair).getValue();
    }
    return readRest(in, JsonInput::key, JsonInput::value);
  }

  static <K, V> Map.Entry<K, V> readPair(
      JsonInput in, NullableReader<K> keys, NullableReader<V> values) throws IOException {
    in.expect(in.at(Token.START_ARRAY) && in.nextElement(), PAIR);
    return readRest(in, keys, values);
  }

  /** Reads a pair from its first element on. */
  private static <K, V> Map.Entry<K, V> readRest(
      JsonInput in, NullableReader<K> keys, NullableReader<V> values) throws IOException {
    K key = keys.read(in);
    in.expect(in.nextElement(), PAIR);
    V value = values.read(in);
    in.expect(!in.nextElement(), PAIR);
    return entry(key, value);
  }

  /** Either part may be null; the collection decides whether to take that. */
  static <K, V> Map.Entry<K, V> entry(@Nullable K key, @Nullable V value) {
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }
}
