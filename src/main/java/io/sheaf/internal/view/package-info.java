/**
 * Shows a range of a tree's entries as a collection, and as the lists, sets and maps of {@code
 * java.util}. Start at {@link io.sheaf.internal.view.Rows} and {@link
 * io.sheaf.internal.view.ViewList}.
 */
@NullMarked
package io.sheaf.internal.view;

import org.jspecify.annotations.NullMarked;
