/**
 * The lists, sets and iterators of {@code java.util}, for any sequence that can be read and removed
 * by index. Start at {@link io.sheaf.internal.view.ViewList}.
 */
@NullMarked
package io.sheaf.internal.view;

import org.jspecify.annotations.NullMarked;
