/**
 * What the families share above the tree: a collection as a range of rows, with its pages and its
 * list views.
 */
@NullMarked
package io.sheaf.internal.rows;

import org.jspecify.annotations.NullMarked;
