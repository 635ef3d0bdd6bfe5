/** The hash table in which both dictionaries find a key. */
@NullMarked
package io.sheaf.internal.table;

import org.jspecify.annotations.NullMarked;
