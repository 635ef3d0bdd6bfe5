/**
 * The index that both {@code RangeJoin} and the operator in {@code sql} broadcast and search.
 *
 * <p>Bounds are {@code long} codes. An interval has a {@code first} and a {@code last}, and a query
 * has a code to compare with each: it matches if {@code first <= againstFirst && againstLast <=
 * last}. A point t asks for (t, t), and "overlaps [a, b]" for (b, a). Nothing else is assumed, so
 * either pair may be reversed, or hold codes of two types.
 */
@NullMarked
package io.sheaf.spark.internal.index;

import org.jspecify.annotations.NullMarked;
