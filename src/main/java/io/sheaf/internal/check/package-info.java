/** The checks of arguments that several collections share. */
@NullMarked
package io.sheaf.internal.check;

import org.jspecify.annotations.NullMarked;
