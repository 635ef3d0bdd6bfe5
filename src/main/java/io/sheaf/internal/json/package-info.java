/**
 * How every type is written to JSON and read from it, with Jackson 2 and 3.
 *
 * <p>A public type, such as {@code Page}, has a <i>shape</i>, such as {@link JsonPage}, which holds
 * its format. A shape reads from a {@link JsonInput} and writes to a {@link JsonOutput}, and leaves
 * each {@link Part}, such as a value, to the mapper. Only the classes named after a version of
 * Jackson know that version, and only that version loads them: the JVM drops an annotation whose
 * class is absent, so either version, or neither, may be present.
 */
@NullMarked
package io.sheaf.internal.json;

import org.jspecify.annotations.NullMarked;
