package io.sheaf.internal.hash;

import java.time.Instant;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Hashes that differ from one JVM to the next. Open addressing turns quadratic on keys that
 * collide, and against a fixed mixer such keys are easy to make. No result depends on the order of
 * a table, so the seed shows in none.
 */
public final class Hashing {
  private static final long SEED = new SplittableRandom().nextLong();

  /** Odd, so that multiplying by it loses nothing; from the finalizer of SplitMix64. */
  private static final long MIXER = 0xBF58476D1CE4E5B9L;

  private static final long TEXT_BASE = scramble(1L) | 1;

  /** A table, since the processor cannot predict where the capitals are. */
  private static final int[] LOWER_ASCII = new int[0x80];

  static {
    for (int unit = 0; unit < LOWER_ASCII.length; unit++) {
      LOWER_ASCII[unit] = Character.toLowerCase(unit);
    }
  }

  private Hashing() {}

  /** A one-to-one mapping, so the result can stand in for the key. */
  public static long scramble(long bits) {
    long mixed = (bits ^ SEED) * MIXER;
    return mixed ^ (mixed >>> 32);
  }

  /** One-to-one as well. */
  public static int scramble(int bits) {
    int mixed = (bits ^ (int) SEED) * (int) MIXER;
    return mixed ^ (mixed >>> 16);
  }

  /**
   * The key's own hash code, except where that is the xor of two halves: as a {@code Long}, every
   * {@code x << 32 | x} has the hash code 0.
   */
  static int of(@Nullable Object key) {
    if (key instanceof String text) {
      return text.hashCode();
    } else if (key instanceof Long number) {
      return (int) scramble(number);
    } else if (key instanceof Double number) {
      return (int) scramble(Double.doubleToLongBits(number));
    } else if (key instanceof Instant time) {
      return ofPair(time.getEpochSecond(), time.getNano());
    } else if (key instanceof UUID id) {
      return ofPair(id.getMostSignificantBits(), id.getLeastSignificantBits());
    }
    return Objects.hashCode(key);
  }

  private static int ofPair(long first, long second) {
    return (int) scramble(scramble(first) + second);
  }

  static int ofText(String text) {
    long hash = SEED;
    for (int i = 0; i < text.length(); i++) {
      hash = hash * TEXT_BASE + text.charAt(i);
    }
    return (int) scramble(hash);
  }

  /** Equal for strings that {@link String#equalsIgnoreCase} finds equal, in every locale. */
  static int ofTextIgnoringCase(String text) {
    long hash = SEED;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      hash = hash * TEXT_BASE + (unit < LOWER_ASCII.length ? LOWER_ASCII[unit] : foldAt(text, i));
    }
    return (int) scramble(hash);
  }

  /** A pair of surrogates counts at its first half. */
  private static int foldAt(String text, int index) {
    boolean secondHalf =
        index > 0 && Character.isSupplementaryCodePoint(text.codePointAt(index - 1));
    return secondHalf ? 0 : Character.toLowerCase(Character.toUpperCase(text.codePointAt(index)));
  }
}
