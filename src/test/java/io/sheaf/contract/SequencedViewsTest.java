package io.sheaf.contract;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sheaf.IndexedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.SortedMultimap;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods that lists and maps gain in Java 21, called by reflection as we compile for 17. */
@EnabledForJreRange(minVersion = 21)
class SequencedViewsTest {
  private static final List<Entry<String, String>> ENTRIES =
      List.of(entry("a", "1"), entry("b", "2"), entry("b", "3"), entry("b", "4"), entry("c", "5"));

  static Stream<IndexedMultimap<String, String>> maps() {
    return Stream.concat(
        Arrays.stream(Placement.values()).map(placement -> placement.holding(ENTRIES)),
        Stream.of(MultiDict.copyOf(ENTRIES)));
  }

  @ParameterizedTest
  @MethodSource("maps")
  void listsHaveEndsAndAReverse(IndexedMultimap<String, String> map) throws Throwable {
    for (List<?> list : List.of(map.entries(), map.keys(), map.values(), map.get("b"))) {
      List<?> backwards = new ArrayList<>(list);
      Collections.reverse(backwards);
      assertThat(call(list, "getFirst")).isEqualTo(list.get(0));
      assertThat(call(list, "getLast")).isEqualTo(backwards.get(0));
      assertThat(call(list, "reversed")).isEqualTo(backwards);
    }
    assertThatThrownBy(() -> call(map.get("absent"), "getFirst"))
        .isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void removalAtTheEndsWritesThrough(IndexedMultimap<String, String> map) throws Throwable {
    List<?> reversed = (List<?>) call(map.values(), "reversed");
    assertThat(call(map.get("b"), "removeLast")).isEqualTo("4");
    assertThat(call(map.keys(), "removeFirst")).isEqualTo("a");
    assertThat(call(reversed, "removeFirst")).isEqualTo("5");
    assertThat(reversed).isEqualTo(List.of("3", "2"));
    assertThat(map.entries()).containsExactly(entry("b", "2"), entry("b", "3"));
  }

  @Test
  void aKeysListAddsLastButNotFirst() throws ReflectiveOperationException {
    List<String> values = SortedMultimap.copyOf(ENTRIES).get("a");
    List.class.getMethod("addLast", Object.class).invoke(values, "last");
    assertThatThrownBy(() -> List.class.getMethod("addFirst", Object.class).invoke(values, "first"))
        .hasCauseInstanceOf(UnsupportedOperationException.class);
    assertThat(values).containsExactly("1", "last");
  }

  @Test
  void asMapHasAReverse() throws ReflectiveOperationException {
    NavigableMap<String, List<String>> map = SortedMultimap.copyOf(ENTRIES).asMap();
    assertThat(NavigableMap.class.getMethod("reversed").invoke(map))
        .hasToString("{c=[5], b=[2, 3, 4], a=[1]}");
    assertThat(NavigableMap.class.getMethod("sequencedKeySet").invoke(map))
        .hasToString("[a, b, c]");
  }

  private static Object call(List<?> list, String method) throws Throwable {
    try {
      return List.class.getMethod(method).invoke(list);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
