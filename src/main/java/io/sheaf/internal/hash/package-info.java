/** How keys are hashed, and which of them can be. */
@NullMarked
package io.sheaf.internal.hash;

import org.jspecify.annotations.NullMarked;
