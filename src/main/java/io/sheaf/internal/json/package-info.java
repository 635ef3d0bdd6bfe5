/** How every type is written to JSON and read from it, with Jackson 2 and 3. */
@NullMarked
package io.sheaf.internal.json;

import org.jspecify.annotations.NullMarked;
