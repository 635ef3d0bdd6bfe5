/** How keys are hashed, and what may be assumed of their {@code equals} and their order. */
@NullMarked
package io.sheaf.internal.hash;

import org.jspecify.annotations.NullMarked;
