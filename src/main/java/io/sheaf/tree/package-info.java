/**
 * The counted B+-tree under every collection. It knows nothing of the package above it; start at
 * {@link io.sheaf.tree.Tree}.
 */
@NullMarked
package io.sheaf.tree;

import org.jspecify.annotations.NullMarked;
