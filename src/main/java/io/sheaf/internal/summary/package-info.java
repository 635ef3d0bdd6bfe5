/** Users' own summaries of a multimap's entries: folding a range, and seeking by a total. */
@NullMarked
package io.sheaf.internal.summary;

import org.jspecify.annotations.NullMarked;
