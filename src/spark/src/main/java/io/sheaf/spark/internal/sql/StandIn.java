package io.sheaf.spark.internal.sql;

import java.io.Serial;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.SortOrder;
import org.apache.spark.sql.catalyst.plans.physical.Distribution;
import org.apache.spark.sql.catalyst.plans.physical.Partitioning;
import org.apache.spark.sql.execution.SparkPlan;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.List;
import scala.collection.immutable.Seq;

/**
 * Takes the place of one of Spark's operators in a plan, and shows that one's children, expressions
 * and properties as its own. Whatever Spark's rules rewrite is rewritten in the original. So the
 * original can still be run, and its constructor, which differs between versions, is never named.
 */
abstract class StandIn extends SparkPlan {
  @Serial private static final long serialVersionUID = 1;

  final SparkPlan original;

  StandIn(SparkPlan original) {
    this.original = original;
  }

  /** A node like this one, for a rewritten original. */
  abstract SparkPlan standInFor(SparkPlan rewritten);

  @Override
  public Seq<SparkPlan> children() {
    return original.children();
  }

  @Override
  public Seq<Attribute> output() {
    return original.output();
  }

  @Override
  public Partitioning outputPartitioning() {
    return original.outputPartitioning();
  }

  @Override
  public Seq<SortOrder> outputOrdering() {
    return original.outputOrdering();
  }

  @Override
  public Seq<Distribution> requiredChildDistribution() {
    return original.requiredChildDistribution();
  }

  @Override
  public SparkPlan withNewChildrenInternal(IndexedSeq<SparkPlan> children) {
    return copy(original.withNewChildren(children));
  }

  @Override
  public SparkPlan makeCopy(Object[] arguments) {
    return copy(original.makeCopy(arguments));
  }

  @Override
  public SparkPlan clone() {
    return copy(original.clone());
  }

  /** The two give the same rows, so Spark may reuse the result of either for the other. */
  @Override
  public SparkPlan doCanonicalize() {
    return original.canonicalized();
  }

  private SparkPlan copy(SparkPlan rewritten) {
    SparkPlan copy = standInFor(rewritten);
    copy.copyTagsFrom(this);
    return copy;
  }

  @Override
  public int productArity() {
    return original.productArity();
  }

  @Override
  public Object productElement(int index) {
    return original.productElement(index);
  }

  @Override
  public List<Tuple2<String, JValue>> jsonFields() {
    return original.jsonFields();
  }

  @Override
  public boolean canEqual(Object other) {
    return getClass().isInstance(other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StandIn that && canEqual(that) && original.equals(that.original);
  }

  @Override
  public int hashCode() {
    return original.hashCode();
  }
}
