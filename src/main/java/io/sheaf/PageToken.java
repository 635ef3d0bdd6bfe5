package io.sheaf;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.sheaf.internal.check.Arguments;
import io.sheaf.internal.json.JsonPageToken;
import io.sheaf.internal.json.ReadFromShape;
import io.sheaf.internal.sorted.TokenText;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Function;

/**
 * Names an entry of a {@link SortedMultimap}, to page on from. It refers to no collection, so a
 * server can put it in a URL and read it back.
 *
 * <pre>{@code
 * String cursor = token.encode(Instant::toString);
 * PageToken<Instant> same = PageToken.decode(cursor, Instant::parse);
 * }</pre>
 *
 * @param key the entry's key
 * @param index how many older values that key had, in whichever direction the page ran
 */
@ReadFromShape
public record PageToken<K>(K key, int index) implements Serializable {
  /**
   * Makes a token. O(1).
   *
   * @throws IllegalArgumentException if {@code index} is negative
   */
  public PageToken {
    Arguments.key(key);
    if (index < 0) {
      throw new IllegalArgumentException("index must be 0 or more, but is " + index);
    }
  }

  /**
   * This token as text of only letters, digits, {@code -} and {@code _}, which later releases will
   * read too. It is neither secret nor signed: whoever holds it can read the key, and can make a
   * token for any other. O(1) for each char of the key's text.
   */
  public String encode(Function<? super K, String> keyToText) {
    String text = Objects.requireNonNull(keyToText, "keyToText must not be null").apply(key);
    return new TokenText(Objects.requireNonNull(text, "keyToText must not return null"), index)
        .encode();
  }

  /**
   * The token that {@link #encode} made this text of. O(1) for each char.
   *
   * @throws IllegalArgumentException if the text is no token, or {@code textToKey} throws or
   *     returns null
   */
  public static <K> PageToken<K> decode(String text, Function<String, ? extends K> textToKey) {
    Objects.requireNonNull(textToKey, "textToKey must not be null");
    TokenText token = TokenText.decode(Objects.requireNonNull(text, "text must not be null"));
    try {
      return new PageToken<>(textToKey.apply(token.key()), token.index());
    } catch (RuntimeException cause) {
      throw TokenText.refusal(text, "its key cannot be read", cause);
    }
  }

  @JsonValue
  JsonPageToken<K> toJson() {
    return new JsonPageToken<>(key, index);
  }

  @JsonCreator
  static <K> PageToken<K> fromJson(JsonPageToken<K> json) {
    return new PageToken<>(json.key(), json.index());
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(this);
  }
}
