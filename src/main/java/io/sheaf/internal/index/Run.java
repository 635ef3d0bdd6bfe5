package io.sheaf.internal.index;

import io.sheaf.internal.tree.Age;
import io.sheaf.internal.tree.Bucket;
import io.sheaf.internal.tree.Direction;
import io.sheaf.internal.tree.Handle;
import io.sheaf.internal.tree.Runs;
import io.sheaf.internal.tree.Tree;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The values of one key, as the hash index holds them. The static methods take any of the forms:
 *
 * <ul>
 *   <li>null for no value, and the value itself for one;
 *   <li>an {@code Object[]}, which never changes, for a few;
 *   <li>the tree's own {@link Bucket}, if one holds them all;
 *   <li>a {@code Run} for more, which has only their count and the buckets at their two ends.
 * </ul>
 */
public final class Run {
  /** The hash index does not know the run, so the caller must search the tree. */
  public static final Object UNKNOWN = new Object();

  private static final @Nullable Object[] NONE = {};

  private final int count;
  private final Bucket first;
  private final Bucket last;

  private Run(int count, Bucket first, Bucket last) {
    this.count = count;
    this.first = first;
    this.last = last;
  }

  /** The run that begins at a lead. */
  public static Object at(Tree tree, long lead) {
    return at(tree, lead, tree.entry(lead));
  }

  /** The same, for a caller that stands at the lead already. */
  static Object at(Tree tree, long lead, Handle oldest) {
    int inLeaf = oldest.runLengthInLeaf();
    int count = inLeaf > 0 ? inLeaf : Runs.length(tree, lead);
    Bucket first = oldest.bucket();
    if (count == 1) {
      return ofOne(oldest.value());
    } else if (first != null && first.size() == count) {
      return first;
    } else if (inLeaf > 0 && oldest.stretchLength(Direction.ASCENDING, count) == count) {
      return Arrays.copyOfRange(oldest.values(), oldest.cell(), oldest.cell() + count);
    }
    Bucket last = first == null ? null : tree.bucketAt(Runs.routeTo(tree, lead, count - 1));
    return first == null || last == null
        ? Runs.values(tree, lead, count)
        : new Run(count, first, last);
  }

  /**
   * The run of any {@code count} entries, at least one, such as those that a removal will leave.
   */
  static Object of(int count, IntFunction<Handle> entries) {
    if (count == 1) {
      return ofOne(entries.apply(0).value());
    }
    Bucket first = entries.apply(0).bucket();
    Bucket last = first == null ? null : entries.apply(count - 1).bucket();
    if (first != null && last != null) {
      return first == last ? first : new Run(count, first, last);
    }
    @Nullable Object[] few = new Object[count];
    Arrays.setAll(few, index -> entries.apply(index).value());
    return few;
  }

  /** A value that would be taken for another form goes into an array of its own. */
  private static Object ofOne(@Nullable Object value) {
    return value == null || value instanceof Object[] ? new Object[] {value} : value;
  }

  public static int count(@Nullable Object run) {
    if (run instanceof Object[] few) {
      return few.length;
    } else if (run instanceof Bucket bucket) {
      return bucket.size();
    }
    return run instanceof Run many ? many.count : run == null ? 0 : 1;
  }

  public static @Nullable Object value(Object run, Age age) {
    if (run instanceof Object[] few) {
      return few[age == Age.OLDEST ? 0 : few.length - 1];
    }
    Bucket end = bucket(run, age);
    return end == null ? run : end.value(age == Age.OLDEST ? 0 : end.size() - 1);
  }

  /** The bucket at one end, or null if the run is held as a value or an array. */
  public static @Nullable Bucket bucket(@Nullable Object run, Age age) {
    if (run instanceof Run many) {
      return age == Age.OLDEST ? many.first : many.last;
    }
    return run instanceof Bucket only ? only : null;
  }

  /** Whether all values lie side by side in one {@link #array}. */
  public static boolean isInOneArray(@Nullable Object run) {
    return run != UNKNOWN && !(run instanceof Run);
  }

  /** Only to be read. The values begin at the {@link #firstCell}. */
  public static @Nullable Object[] array(@Nullable Object run) {
    if (run instanceof Bucket bucket) {
      return bucket.values();
    }
    return run instanceof Object[] few ? few : run == null ? NONE : new Object[] {run};
  }

  public static int firstCell(@Nullable Object run) {
    return run instanceof Bucket bucket ? bucket.cell(0) : 0;
  }
}
