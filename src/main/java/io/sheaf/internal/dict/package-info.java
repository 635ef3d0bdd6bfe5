/** The inside of {@code MultiDict}: entries in the order of their insertion, found by key. */
@NullMarked
package io.sheaf.internal.dict;

import org.jspecify.annotations.NullMarked;
