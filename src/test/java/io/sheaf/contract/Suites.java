package io.sheaf.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.testing.AbstractTester;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;

/** Runs one of Guava's JUnit 3 suites as a single test, since each holds thousands of cases. */
final class Suites {
  private Suites() {}

  static DynamicTest test(String name, Supplier<TestSuite> suite, Difference... differences) {
    return dynamicTest(name, () -> run(suite.get(), differences));
  }

  private static void run(TestSuite suite, Difference... differences) {
    TestResult result = new TestResult();
    cases(suite)
        .filter(tester -> Arrays.stream(differences).noneMatch(known -> known.excuses(tester)))
        .forEach(tester -> tester.run(result));
    assertThat(result.runCount()).as("cases run").isPositive();

    List<TestFailure> failures = Collections.list(result.failures());
    failures.addAll(Collections.list(result.errors()));
    if (!failures.isEmpty()) {
      List<String> names =
          failures.stream()
              .map(failure -> nameOf((AbstractTester<?>) failure.failedTest()))
              .distinct()
              .toList();
      throw new AssertionError(
          failures.size()
              + " of "
              + result.runCount()
              + " failed, in "
              + names
              + "; the first is "
              + failures.get(0),
          failures.get(0).thrownException());
    }
  }

  static String nameOf(AbstractTester<?> test) {
    return test.getClass().getSimpleName() + "." + test.getTestMethodName();
  }

  private static Stream<AbstractTester<?>> cases(Test test) {
    return test instanceof TestSuite suite
        ? Collections.list(suite.tests()).stream().flatMap(Suites::cases)
        : Stream.of((AbstractTester<?>) test);
  }
}
