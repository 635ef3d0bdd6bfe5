package io.sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicSurfaceTest {
  /** Javac would infer such a class for {@code Stream.of(a, b)}, and then refuse a user's code. */
  @Test
  void noTwoPublicClassesShareAHiddenSuperclass() {
    Stream<Class<?>> hidden =
        Stream.of(
                IntervalMap.class,
                IntervalMultimap.class,
                TimeSeries.class,
                MultiDict.class,
                ValueSortedMap.class)
            .flatMap(
                type -> Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass))
            .filter(type -> !Modifier.isPublic(type.getModifiers()));
    assertThat(hidden).doesNotHaveDuplicates();
  }
}
