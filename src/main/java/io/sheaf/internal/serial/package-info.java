/** What the families' forms for Java serialization share, and the forms of the public records. */
@NullMarked
package io.sheaf.internal.serial;

import org.jspecify.annotations.NullMarked;
