/** The hash index of the sorted multimaps. */
@NullMarked
package io.sheaf.internal.index;

import org.jspecify.annotations.NullMarked;
