/**
 * The inside of the sorted multimaps: their store, views, pages, changes and stored form. Start at
 * {@link io.sheaf.internal.sorted.TreeMultimap}.
 */
@NullMarked
package io.sheaf.internal.sorted;

import org.jspecify.annotations.NullMarked;
