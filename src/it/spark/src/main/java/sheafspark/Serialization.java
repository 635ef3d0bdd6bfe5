package sheafspark;

import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;

/** Spark's two serializers, each set up to carry Sheaf's types. */
public enum Serialization {
  JAVA,
  KRYO;

  /** Starts a session with this serializer and no web UI. A local one listens on loopback only. */
  public SparkSession startSession(String master) {
    SparkConf conf =
        new SparkConf().setAppName("sheaf").setMaster(master).set("spark.ui.enabled", "false");
    if (master.startsWith("local")) {
      conf.set("spark.driver.bindAddress", "127.0.0.1")
          .set("spark.driver.host", "127.0.0.1")
          .set("spark.sql.shuffle.partitions", "2");
    }
    if (this == KRYO) {
      conf.set("spark.serializer", KryoSerializer.class.getName())
          .set("spark.kryo.registrator", SheafKryoRegistrator.class.getName());
    } else {
      conf.set("spark.serializer", JavaSerializer.class.getName());
    }
    return SparkSession.builder().config(conf).getOrCreate();
  }
}
