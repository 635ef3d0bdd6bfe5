/**
 * The operator behind {@code SheafExtensions}.
 *
 * <p>Spark plans the query as ever, and broadcasts one side of a join: the <i>intervals</i>. It
 * would then try the join's condition on each of them, or on each with the same keys, for every row
 * of the other side: the <i>points</i>. Either may really be points or ranges.
 *
 * <p>The operator changes one thing. It skips the pairs for which the condition would be false or
 * null without raising an error. On all others it evaluates Spark's own condition, whole.
 */
@NullMarked
package io.sheaf.spark.internal.sql;

import org.jspecify.annotations.NullMarked;
