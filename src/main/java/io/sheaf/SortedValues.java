package io.sheaf;

import io.sheaf.KeyRange.Span;
import io.sheaf.index.Run;
import io.sheaf.index.SideIndex;
import io.sheaf.tree.Cursor;
import java.util.Collection;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One key's values in a sorted multimap. Reads use the hash index where it holds the answer. */
final class SortedValues<K, V extends @Nullable Object> extends PositionalList<V> {
  private final SortedView<K, V> view;
  private final long primitive;
  private final @Nullable K key;
  private final boolean inRange;
  private @Nullable Span cached;

  SortedValues(SortedView<K, V> view, long primitive, @Nullable K key) {
    super(view.tree());
    this.view = view;
    this.primitive = primitive;
    this.key = key;
    inRange = view.inRange(primitive, key);
  }

  /** The values of the key that starts at a row of the view, which spares the search. */
  SortedValues(SortedView<K, V> view, Cursor markedRow) {
    super(view.tree());
    this.view = view;
    primitive = 0;
    key = view.key(markedRow);
    inRange = true;
    cached = spanFrom(markedRow);
  }

  private Span spanFrom(Cursor markedRow) {
    int from = markedRow.position();
    return new Span(tree.version(), from, from + markedRow.rowsToNextMark());
  }

  private @Nullable Span freshSpan() {
    Span span = cached;
    return span != null && span.version() == tree.version() ? span : null;
  }

  private Span span() {
    Span span = freshSpan();
    if (span == null) {
      int oldest = inRange ? view.store.sorted.find(primitive, key, true) : -1;
      span = oldest < 0 ? new Span(tree.version(), 0, 0) : spanFrom(tree.at(oldest));
      cached = span;
    }
    return span;
  }

  private @Nullable SideIndex index() {
    return inRange && freshSpan() == null ? view.store.indexForLookup() : null;
  }

  @Override
  public int size() {
    SideIndex index = index();
    return index == null ? span().size() : Run.count(index.find(primitive, key));
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The index holds this multimap's values.
  IntFunction<V> reader() {
    boolean descending = view.isDescending();
    SideIndex index = index();
    if (index != null) {
      Object run = index.find(primitive, key);
      if (Run.isWhole(run)) {
        return i -> (V) Run.get(run, descending ? Run.count(run) - 1 - i : i);
      }
    }
    Span span = span();
    Cursor cursor = new Cursor(tree);
    return i -> cursor.moveTo(descending ? span.to() - 1 - i : span.from() + i).value();
  }

  @Override
  protected void removeRange(int begin, int end) {
    view.checkWritable();
    int first = view.isDescending() ? span().to() - end : span().from() + begin;
    view.removeRows(first, first + end - begin);
  }

  @Override
  void replace(int index, V value) {
    view.checkSettable();
    view.setValue(span().from() + index, value);
  }

  @Override
  public boolean add(V value) {
    view.checkSettable();
    view.put(primitive, key, value);
    return true;
  }

  @Override
  @SuppressWarnings("unchecked") // Only a multimap of Long keys passes a primitive.
  public boolean addAll(Collection<? extends V> values) {
    view.checkSettable();
    int before = tree.size();
    view.putAll(key == null ? (K) Long.valueOf(primitive) : key, values);
    return tree.size() > before;
  }
}
