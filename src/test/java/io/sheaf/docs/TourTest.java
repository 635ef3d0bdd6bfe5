package io.sheaf.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/** Runs the tour. Its counts depend on the JDK's data, so this checks the facts that do not. */
@ResourceLock(Resources.SYSTEM_OUT)
class TourTest {
  private static String output;

  @BeforeAll
  static void runTour() throws ReflectiveOperationException {
    PrintStream console = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, UTF_8));
    try {
      // The tour is on the class path only at run time.
      Class.forName("tour.Tour")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    output = captured.toString(UTF_8);
  }

  @Test
  void fitsOneScreen() {
    List<String> lines = output.lines().toList();
    assertThat(lines).hasSizeBetween(10, 24);
    assertThat(lines).allSatisfy(line -> assertThat(line).matches("\\p{Print}{1,80}"));
  }

  @Test
  void slicesTheWeekendWhenEuropeChangedItsClocks() {
    assertThat(output)
        .containsPattern("2021-03-28T01:00:00Z +\\d\\d, such as")
        .doesNotContainPattern("2021-03-(14|26|29)T\\S+ +\\d+, such as");
  }

  @Test
  void showsADeepPage() {
    assertThat(output).containsPattern("on page \\d{5}\\R").contains("U+2603 SNOWMAN");
  }

  @Test
  void findsTheScriptOfACodePoint() {
    assertThat(output).contains("U+0041 lies in [65, 90]=LATIN", "=CYRILLIC", "=HIRAGANA");
  }

  @Test
  void findsTheSummersThatTouchJuly() {
    assertThat(output).containsPattern("OVERLAP: \\d{3} of").contains("first [2021-03-14T");
  }

  @Test
  void findsTheDayThatSamoaSkipped() {
    assertThat(output).containsPattern("2011: \\d+ changes, from -\\d+ to \\+1440 minutes");
  }
}
