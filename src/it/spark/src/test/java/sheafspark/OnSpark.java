package sheafspark;

import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a subclass's tests once with each serializer, on the master that the pom names. */
@ParameterizedClass
@EnumSource(Serialization.class)
abstract class OnSpark {
  static SparkSession spark;

  @Parameter Serialization serialization;

  @BeforeParameterizedClassInvocation
  static void start(Serialization serialization) {
    spark = serialization.startSession(System.getProperty("master", "local[2]"));
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    spark.stop();
  }
}
