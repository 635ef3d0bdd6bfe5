package io.sheaf;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Hands the methods of {@link IndexedMultimap} to another, which leaves {@link MultiDict} with what
 * is its own.
 *
 * <p>At most one public class may extend this. With two, javac would infer it as the element type
 * of {@code Stream.of(a, b)} in a user's code, and then find it inaccessible.
 */
abstract class ForwardingMultimap<K extends @Nullable Object, V extends @Nullable Object>
    implements IndexedMultimap<K, V> {
  private final IndexedMultimap<K, V> target;

  ForwardingMultimap(IndexedMultimap<K, V> target) {
    this.target = target;
  }

  @Override
  public void put(K key, V value) {
    target.put(key, value);
  }

  @Override
  public void putAll(K key, Iterable<? extends V> values) {
    target.putAll(key, values);
  }

  @Override
  public void putAll(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
    target.putAll(entries);
  }

  @Override
  public List<V> get(K key) {
    return target.get(key);
  }

  @Override
  public @Nullable V getFirst(K key) {
    return target.getFirst(key);
  }

  @Override
  public @Nullable V getLast(K key) {
    return target.getLast(key);
  }

  @Override
  public V getFirstOrDefault(K key, V fallback) {
    return target.getFirstOrDefault(key, fallback);
  }

  @Override
  public V getLastOrDefault(K key, V fallback) {
    return target.getLastOrDefault(key, fallback);
  }

  @Override
  public int count(K key) {
    return target.count(key);
  }

  @Override
  public boolean containsKey(K key) {
    return target.containsKey(key);
  }

  @Override
  public boolean remove(K key, V value) {
    return target.remove(key, value);
  }

  @Override
  public List<V> removeAll(K key) {
    return target.removeAll(key);
  }

  @Override
  public @Nullable V pollFirst(K key) {
    return target.pollFirst(key);
  }

  @Override
  public @Nullable V pollLast(K key) {
    return target.pollLast(key);
  }

  @Override
  public int size() {
    return target.size();
  }

  @Override
  public int keyCount() {
    return target.keyCount();
  }

  @Override
  public boolean isEmpty() {
    return target.isEmpty();
  }

  @Override
  public void clear() {
    target.clear();
  }

  @Override
  public Map.Entry<K, V> entryAt(int index) {
    return target.entryAt(index);
  }

  @Override
  public Map.Entry<K, V> removeAt(int index) {
    return target.removeAt(index);
  }

  @Override
  public K keyAt(int keyIndex) {
    return target.keyAt(keyIndex);
  }

  @Override
  public int indexOfKey(K key) {
    return target.indexOfKey(key);
  }

  @Override
  public List<Map.Entry<K, V>> getRange(int begin, int end) {
    return target.getRange(begin, end);
  }

  @Override
  public List<Map.Entry<K, V>> getRangeClosed(int first, int last) {
    return target.getRangeClosed(first, last);
  }

  @Override
  public List<Map.Entry<K, List<V>>> getKeyRange(int begin, int end) {
    return target.getKeyRange(begin, end);
  }

  @Override
  public List<Map.Entry<K, V>> entries() {
    return target.entries();
  }

  @Override
  public List<V> values() {
    return target.values();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    target.forEach(action);
  }

  @Override
  public <S extends @Nullable Object> S summarize(
      Summary<? super K, ? super V, S> summary, int begin, int end) {
    return target.summarize(summary, begin, end);
  }

  @Override
  public <S extends @Nullable Object> int indexReaching(
      Summary<? super K, ? super V, S> summary, Predicate<? super S> reached) {
    return target.indexReaching(summary, reached);
  }

  /** Whether the other is of this type, with equal entries in the same order. O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ForwardingMultimap<?, ?> that && target.equals(that.target);
  }

  /** The hash code of the list of entries. O(n). */
  @Override
  public int hashCode() {
    return target.hashCode();
  }

  /** The list of entries, as in {@code [1=a, 1=b]}. O(n). */
  @Override
  public String toString() {
    return target.toString();
  }
}
