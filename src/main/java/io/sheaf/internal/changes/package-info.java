/** Finds what differs between two versions of a collection, and applies it to a third. */
@NullMarked
package io.sheaf.internal.changes;

import org.jspecify.annotations.NullMarked;
