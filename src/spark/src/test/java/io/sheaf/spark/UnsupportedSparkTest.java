package io.sheaf.spark;

import static io.sheaf.spark.TestSession.spark;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class UnsupportedSparkTest {
  @Test
  void namesWhatIsSupportedWhereTheClassesOfTheJoinCannotLoad()
      throws IOException, ReflectiveOperationException {
    Dataset<Row> rows = spark.sql("SELECT 1 n");

    try (URLClassLoader loader = new OnlyTheApi()) {
      Method of =
          loader
              .loadClass(RangeJoin.class.getName())
              .getMethod(
                  "of", Dataset.class, String.class, Dataset.class, String.class, String.class);

      assertThatThrownBy(() -> of.invoke(null, rows, "n", rows, "n", "n"))
          .cause()
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("RangeJoin needs a classic session of Spark 4.0 to 4.3");
    }
  }

  /** Loads the join anew, and hides the packages below Spark's SQL API from it. */
  private static final class OnlyTheApi extends URLClassLoader {
    OnlyTheApi() {
      super(new URL[] {RangeJoin.class.getProtectionDomain().getCodeSource().getLocation()});
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.matches("org\\.apache\\.spark\\.sql\\.[a-z]+\\..*")) {
        throw new ClassNotFoundException(name);
      }
      return name.startsWith("io.sheaf.spark.") ? findClass(name) : super.loadClass(name, resolve);
    }
  }
}
