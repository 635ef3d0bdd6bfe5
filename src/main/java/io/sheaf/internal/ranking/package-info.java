/** The inside of {@code ValueSortedMap}: entries in the order of their values, found by key. */
@NullMarked
package io.sheaf.internal.ranking;

import org.jspecify.annotations.NullMarked;
