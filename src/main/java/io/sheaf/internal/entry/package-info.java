/** The immutable entries that collections hand out. */
@NullMarked
package io.sheaf.internal.entry;

import org.jspecify.annotations.NullMarked;
