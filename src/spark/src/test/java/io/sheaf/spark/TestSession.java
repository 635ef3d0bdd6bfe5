package io.sheaf.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;

/** The one session of all tests, on the master and with the serializer that the pom names. */
final class TestSession {
  /** The tag of the tests that run once with each serializer. */
  static final String SERIALIZER = "serializer";

  static final SparkSession spark = start();

  private TestSession() {}

  static JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  private static SparkSession start() {
    String master = System.getProperty("master", "local[2]");
    SparkConf conf =
        Loopback.conf(master)
            .set("spark.sql.session.timeZone", "America/New_York")
            .set("spark.sql.collation.trim.enabled", "true") // Off in Spark 4.0.0.
            // Or Spark would quietly interpret any generated code that does not compile.
            .set("spark.sql.codegen.fallback", "false");
    if (System.getProperty("serializer", "JAVA").equals("KRYO")) {
      conf.set("spark.serializer", KryoSerializer.class.getName())
          .set("spark.kryo.registrator", SheafKryoRegistrator.class.getName());
    }
    if (!master.startsWith("local-cluster")) {
      return SparkSession.builder().config(conf).getOrCreate();
    }
    try {
      conf.set("spark.jars", String.join(",", install(Path.of(System.getenv("SPARK_HOME")))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    conf.set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        // No job starts until both executors are there, so that both get work.
        .set("spark.cores.max", "2")
        .set("spark.scheduler.minRegisteredResourcesRatio", "1")
        .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s");
    return SparkSession.builder().config(conf).getOrCreate();
  }

  /**
   * Makes a Spark home of the class path, less Sheaf and the tests, and returns the jars of those.
   * So they reach the executors as a user's do, over the network and in a class loader of their
   * own.
   */
  private static List<String> install(Path home) throws IOException {
    if (!home.endsWith("target/spark-home")) {
      throw new IOException("SPARK_HOME must be the folder that the pom names, but is " + home);
    }
    FileUtils.deleteDirectory(home.toFile());
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    List<String> shipped = new ArrayList<>();
    for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(element).toAbsolutePath();
      String name = path.getFileName().toString();
      if (element.isEmpty()) {
        continue;
      }
      if (Files.isDirectory(path)) {
        shipped.add(pack(path, home.resolve(name + ".jar")));
      } else if (name.startsWith("sheaf")) {
        shipped.add(path.toString());
      } else {
        Files.createSymbolicLink(jars.resolve(name), path);
      }
    }
    return shipped;
  }

  private static String pack(Path classes, Path jar) throws IOException {
    String[] arguments = {"--create", "--file", jar.toString(), "-C", classes.toString(), "."};
    if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IOException("cannot pack " + classes);
    }
    return jar.toString();
  }
}
