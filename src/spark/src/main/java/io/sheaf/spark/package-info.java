/**
 * Sheaf on Apache Spark: range joins, {@link io.sheaf.spark.SheafExtensions planned from SQL} or
 * {@link io.sheaf.spark.RangeJoin called from Java}; a {@link io.sheaf.spark.PartitionedMultimap
 * multimap} spread over executors; and a {@link io.sheaf.spark.SheafKryoRegistrator registrator}
 * for Kryo.
 */
@NullMarked
package io.sheaf.spark;

import org.jspecify.annotations.NullMarked;
