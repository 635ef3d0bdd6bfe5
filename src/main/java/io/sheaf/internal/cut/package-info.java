/** Cuts: the two sides of a key, at which slices and intervals begin and end. */
@NullMarked
package io.sheaf.internal.cut;

import org.jspecify.annotations.NullMarked;
