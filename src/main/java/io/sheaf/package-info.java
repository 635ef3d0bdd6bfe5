/**
 * Range-indexed sorted multimaps on one counted B+-tree.
 *
 * <ul>
 *   <li>{@link io.sheaf.SortedMultimap} and {@link io.sheaf.LongSortedMultimap}: by key, with
 *       slices, pages and as-of lookups.
 *   <li>{@link io.sheaf.IntervalMap} and {@link io.sheaf.IntervalMultimap}: by interval, disjoint
 *       or overlapping.
 *   <li>{@link io.sheaf.TimeSeries}: unboxed samples, with statistics of any range.
 *   <li>{@link io.sheaf.MultiDict}: in insertion order.
 *   <li>{@link io.sheaf.ValueSortedMap}: in the order of the values.
 * </ul>
 *
 * <h2>Rules for every type</h2>
 *
 * <p>An <i>entry</i> is one key with one value. Ranges of keys and of positions are half-open,
 * unless a name or an {@link io.sheaf.Interval} says otherwise. In costs, n is the number of
 * entries, and k the number that a call returns, adds or removes.
 *
 * <p>A <i>view</i> shows later writes to its collection, and writes through to it. A <i>copy</i> is
 * independent. Entries that are handed out are immutable. Iterators and {@code forEach} throw
 * {@link java.util.ConcurrentModificationException} once entries are added or removed anywhere in
 * the collection by other means. As on a map of lists, though, those over keys fail only when a key
 * is added or removed, and those over one key's values only when that key gains or loses one. As in
 * the JDK, failing fast is there to find bugs; {@link io.sheaf.IndexedMultimap#get} says what it
 * may miss.
 *
 * <p>A write of one entry or of many has changed nothing if it ends in an exception from a user's
 * function, or in a full heap. The one exception is the edits that a function makes within {@code
 * asMap().compute} and its like. A {@link StackOverflowError}, and a comparator that writes to its
 * collection, are not covered.
 *
 * <p>A collection holds at most {@code Integer.MAX_VALUE - 8} entries, and refuses more with an
 * {@link IllegalStateException}. Any number of threads may read a collection that nobody writes;
 * for the rest, see {@link io.sheaf.Shared}. For replicas and undo, see {@link io.sheaf.Changes}.
 */
@NullMarked
package io.sheaf;

import org.jspecify.annotations.NullMarked;
