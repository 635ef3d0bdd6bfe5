package io.sheaf.internal.dict;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import io.sheaf.Fixtures;
import io.sheaf.MultiDict;
import io.sheaf.SmallHeap;
import io.sheaf.SortedMultimap;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

class MultiDictTest {
  /** Reads pairs written as {@code a:1 b:2}. */
  static MultiDict<String, String> dict(String pairs) {
    MultiDict<String, String> dict = MultiDict.create();
    pairs
        .lines()
        .flatMap(line -> List.of(line.split(" ", -1)).stream())
        .forEach(
            pair -> {
              int colon = pair.indexOf(':');
              dict.put(pair.substring(0, colon), pair.substring(colon + 1));
            });
    return dict;
  }

  @Test
  void undoingABulkWriteTakesMemoryForEachKeyAndNotForEachEntry(@TempDir Path directory)
      throws IOException, InterruptedException {
    assertThat(SmallHeap.run(BulkRemoval.class, directory)).containsExactly("20000");
  }

  static final class BulkRemoval {
    public static void main(String[] args) {
      MultiDict<Integer, Boolean> interleaved = MultiDict.create();
      for (int i = 0; i < 60_000; i++) {
        interleaved.put(i % 10, i % 3 == 0);
      }
      interleaved.values().removeIf(kept -> !kept);
      System.out.println(interleaved.size());
    }
  }

  @Test
  void pagesByPosition() {
    MultiDict<String, String> dict = dict("a:b c:d e:f");
    assertThat(dict.getRangeClosed(0, 1)).isEqualTo(dict.getRange(0, 2)).hasToString("[a=b, c=d]");
    dict.removeAll("c");
    assertThat(dict.getRangeClosed(0, 1)).hasToString("[a=b, e=f]");
  }

  @Test
  void aPageMayCutAKeyAndPassTheEnd() {
    MultiDict<String, String> dict = dict("1:a 1:b 1:c 2:d 2:e");
    assertThat(dict.getRange(2, 4)).hasToString("[1=c, 2=d]");
    assertThat(dict.getRange(5, 9)).isEmpty();
    assertThat(dict.getRangeClosed(1, Integer.MAX_VALUE)).hasToString("[1=b, 1=c, 2=d, 2=e]");
  }

  @Test
  void inverts() {
    assertThat(dict("1:x 2:y 3:x 4:z").inverse().asMap()).hasToString("{x=[1, 3], y=[2], z=[4]}");
  }

  @Test
  void replacesInPlaceAndAppendsTheExtras() {
    MultiDict<String, String> replaced = dict("1:1 2:2");
    assertThat(replaced.replaceValues("1", List.of("r", "s"))).containsExactly("1");
    assertThat(replaced).hasToString("[1=r, 2=2, 1=s]");

    MultiDict<String, String> updated = dict("1:11 2:22");
    updated.updateAll(dict("2:r 1:r 2:s 1:s").entries());
    assertThat(updated).hasToString("[1=r, 2=r, 2=s, 1=s]");
  }

  @Test
  void anIteratorGoesOnAfterRemovingTheLastValueOfAKey() {
    MultiDict<String, String> dict = dict("1:a 2:b 2:c");
    Iterator<String> values = dict.values().iterator();
    assertThat(values.next()).isEqualTo("a");
    values.remove();
    assertThat(values).toIterable().containsExactly("b", "c");
    assertThat(dict.containsKey("1")).isFalse();
    assertThat(dict.keys()).containsExactly("2");
  }

  @Test
  void copiesAreDetached() {
    MultiDict<String, String> dict = dict("1:a 2:b 2:c");
    List<Map.Entry<String, List<String>>> keyRange = dict.getKeyRange(1, 2);
    List<Map.Entry<String, String>> added = dict.addedSince(dict.mark());
    Map.Entry<String, String> first = dict.entryAt(0);
    List<String> removed = dict.removeAll("2");
    dict.put("2", "d");
    dict.set("1", "e");
    assertThat(removed).containsExactly("b", "c");
    assertThat(keyRange).hasToString("[2=[b, c]]");
    assertThat(added).isEmpty();
    assertThat(first).isEqualTo(entry("1", "a"));
  }

  @Test
  void copiesAMapInItsOrder() {
    Map<String, String> map = new LinkedHashMap<>();
    map.put("b", null);
    map.put(null, "a");
    assertThat(MultiDict.copyOf(map)).hasToString("[b=null, null=a]");
  }

  @Test
  void takesItsOwnViewsInBulkMethods() {
    assertThat(after(d -> d.putAll(d.entries()))).isEqualTo(dict("a:1 b:2 a:3 a:1 b:2 a:3"));
    assertThat(after(d -> d.putAll("a", d.get("a")))).isEqualTo(dict("a:1 b:2 a:3 a:1 a:3"));
    assertThat(after(d -> d.putAll("c", d.keys()))).isEqualTo(dict("a:1 b:2 a:3 c:a c:b"));
    assertThat(after(d -> d.get("b").addAll(d.values())))
        .isEqualTo(dict("a:1 b:2 a:3 b:1 b:2 b:3"));
    assertThat(after(d -> d.get("b").addAll(d.values().subList(0, 1))))
        .isEqualTo(dict("a:1 b:2 a:3 b:1"));
    assertThat(after(d -> d.replaceValues("a", d.get("a")))).isEqualTo(dict("a:1 b:2 a:3"));
    assertThat(after(d -> d.replaceValues("a", d.values()))).isEqualTo(dict("a:1 b:2 a:2 a:3"));
    assertThat(after(d -> d.updateAll(d.entries().subList(1, 3)))).isEqualTo(dict("a:3 b:2"));
    assertThat(after(d -> d.putAllAbsent(d.entries()))).isEqualTo(dict("a:1 b:2 a:3"));
    assertThat(after(d -> d.values().removeAll(d.get("a")))).isEqualTo(dict("b:2"));
    assertThat(after(d -> d.values().retainAll(d.get("a")))).isEqualTo(dict("a:1 a:3"));
    assertThat(after(d -> d.entries().removeAll(d.entries()))).isEqualTo(dict(""));
    assertThat(after(d -> d.keys().removeAll(d.keys()))).isEqualTo(dict(""));
  }

  @Test
  void removesWhatItsOwnViewHeldWhenTheCallBegan() {
    MultiDict<String, String> dict = dict("a:1 b:1 c:2 d:3 e:2");
    dict.values().removeAll(dict.get("a"));
    assertThat(dict).isEqualTo(dict("c:2 d:3 e:2"));
    dict.values().retainAll(dict.values().subList(0, 1));
    assertThat(dict).isEqualTo(dict("c:2 e:2"));
  }

  private static MultiDict<String, String> after(Consumer<MultiDict<String, String>> write) {
    MultiDict<String, String> dict = dict("a:1 b:2 a:3");
    write.accept(dict);
    Fixtures.checkInvariants(dict);
    return dict;
  }

  private static List<Consumer<MultiDict<String, String>>> structuralWrites() {
    return List.of(
        d -> d.put("c", "4"),
        d -> d.putAll("c", List.of("4")),
        d -> d.putAll(List.of(entry("c", "4"))),
        d -> d.putAllAbsent(List.of(entry("c", "4"))),
        d -> d.updateAll(List.of(entry("a", "4"))),
        d -> d.set("a", "4"),
        d -> d.replaceValues("a", List.of()),
        d -> d.remove("a", "3"),
        d -> d.removeAll("a"),
        d -> d.removeAt(1),
        d -> d.pollFirst("a"),
        d -> d.pollLast("a"),
        d -> d.moveToFront("b"),
        d -> d.moveToEnd("a"),
        d -> d.get("a").add("4"),
        d -> d.get("a").clear(),
        d -> d.keys().remove("a"),
        d -> d.entries().remove(0),
        d -> d.asMap().remove("a"),
        d -> d.asMap().get("a").remove(0),
        d -> d.asMap().entrySet().iterator().next().getValue().clear(),
        MultiDict::reverse,
        MultiDict::clear);
  }

  @Test
  void traversalsOfAllEntriesFailFast() {
    for (Consumer<MultiDict<String, String>> write : structuralWrites()) {
      MultiDict<String, String> dict = dict("a:1 b:2 a:3");
      List<Iterator<?>> iterators =
          List.of(
              dict.entries().iterator(),
              dict.values().iterator(),
              dict.unmodifiableView().entries().iterator());
      assertThatThrownBy(() -> dict.forEach((key, value) -> write.accept(dict)))
          .isInstanceOf(ConcurrentModificationException.class);
      for (Iterator<?> iterator : iterators) {
        assertThatThrownBy(iterator::next).isInstanceOf(ConcurrentModificationException.class);
      }
    }
  }

  @Test
  void theReadOnlyViewRefusesEveryWrite() {
    MultiDict<String, String> dict = dict("a:1 b:2 a:3");
    MultiDict<String, String> view = dict.unmodifiableView();
    for (Consumer<MultiDict<String, String>> write : structuralWrites()) {
      assertThatThrownBy(() -> write.accept(view))
          .isInstanceOf(UnsupportedOperationException.class);
    }
    for (List<String> values : List.of(view.values(), view.get("a"))) {
      assertThatThrownBy(() -> values.set(0, "4"))
          .isInstanceOf(UnsupportedOperationException.class);
    }
    view.copy().clear();
    assertThat(view).isEqualTo(dict).isEqualTo(dict("a:1 b:2 a:3"));
  }

  @Test
  void aMarkOutlivesClear() {
    MultiDict<String, String> dict = dict("a:1 b:2");
    long mark = dict.mark();
    dict.clear();
    long version = dict.version();
    dict.clear();
    assertThat(dict.version()).isEqualTo(version);
    dict.put("a", "3");
    assertThat(dict.addedSince(mark)).containsExactly(entry("a", "3"));
    assertThat(dict.keysAddedSince(mark)).containsExactly("a");
  }

  @Test
  @ResourceLock(Resources.LOCALE)
  void ignoresCaseUnderATurkishLocaleAndKeepsEachSpelling() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      MultiDict<String, String> headers = MultiDict.caseInsensitive();
      headers.put("IF-MATCH", "1");
      headers.put("if-match", "2");
      assertThat(headers.get("If-Match")).containsExactly("1", "2");
      assertThat(headers.copy().count("iF-mAtCh")).isEqualTo(2);
      assertThat(headers).hasToString("[IF-MATCH=1, if-match=2]");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void ignoresCaseAsTheJdkDoesForEveryCasedCodePoint() {
    MultiDict<String, Integer> dict = MultiDict.caseInsensitive();
    Map<String, Integer> counts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c)) {
        dict.put(Character.toString(c), c);
        counts.merge(Character.toString(c), 1, Integer::sum);
      }
    }
    assertThat(dict.keyCount()).isEqualTo(counts.size());
    counts.forEach((key, count) -> assertThat(dict.count(key)).as(key).isEqualTo(count));
    assertThat(dict.containsKey("SS")).as("sharp s is not two letters").isFalse();
  }

  @Test
  void keepsStringsWithOneHashCodeApart() {
    // The first two blocks collide as they are, and the other two in lower case as well.
    for (List<String> blocks : List.of(List.of("Aa", "BB"), List.of("a~", "b_"))) {
      List<String> keys =
          Lists.cartesianProduct(Collections.nCopies(15, blocks)).stream()
              .map(parts -> String.join("", parts))
              .toList();
      assertThat(keys.stream().map(String::hashCode).distinct()).hasSize(1);
      for (MultiDict<String, Integer> dict :
          List.of(MultiDict.<String, Integer>create(), MultiDict.<Integer>caseInsensitive())) {
        keys.forEach(key -> dict.put(key, dict.size()));
        assertThat(dict.keyCount()).isEqualTo(32_768);
        assertThat(keys.stream().map(dict::pollFirst).toList()).doesNotContainNull().isSorted();
        assertThat(dict.isEmpty()).isTrue();
      }
    }
  }

  @Test
  void equalKeysShareAnObjectUnlessTheyCanBeToldApart() {
    MultiDict<Object, Integer> dict = MultiDict.create();
    for (int i = 0; i < 2; i++) {
      dict.put(String.valueOf("key".toCharArray()), i);
      dict.put(Instant.ofEpochSecond(7), i);
      dict.put(new ArrayList<String>(), i);
    }
    assertThat(dict.entryAt(3).getKey()).isSameAs(dict.entryAt(0).getKey());
    assertThat(dict.entryAt(4).getKey()).isSameAs(dict.entryAt(1).getKey());
    assertThat(dict.entryAt(5).getKey()).isNotSameAs(dict.entryAt(2).getKey());
  }

  @Test
  void eachSpellingIsKeptAndShared() {
    MultiDict<String, Integer> dict = MultiDict.caseInsensitive();
    for (String key : List.of("Ab", "aB", "aB", "Ab")) {
      dict.put(String.valueOf(key.toCharArray()), 0);
    }
    assertThat(dict).hasToString("[Ab=0, aB=0, aB=0, Ab=0]");
    assertThat(dict.entryAt(2).getKey()).isSameAs(dict.entryAt(1).getKey());
    assertThat(dict.entryAt(3).getKey()).isSameAs(dict.entryAt(0).getKey());
  }

  @Test
  void refusesBadPositions() {
    MultiDict<String, String> dict = dict("a:1 b:2 a:3");
    List<Runnable> calls =
        List.of(() -> dict.entryAt(7), () -> dict.removeAt(7), () -> dict.keyAt(7));
    for (Runnable call : calls) {
      assertThatIndexOutOfBoundsException().isThrownBy(call::run).withMessageContaining("7");
    }
    assertThatIndexOutOfBoundsException().isThrownBy(() -> dict.keyAt(2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> dict.getKeyRange(-1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> dict.getRange(2, 1));
    assertThatThrownBy(() -> dict.get("a").add(0, "0"))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void equalityHeedsTheOrderAcrossKeys() {
    MultiDict<String, String> dict = dict("a:1 a:3 b:2");
    new EqualsTester()
        .addEqualityGroup(dict, dict.copy(), MultiDict.copyOf(dict.entries()))
        .addEqualityGroup(dict("a:1 b:2 a:3"))
        .addEqualityGroup(SortedMultimap.copyOf(dict.entries()))
        .testEquals();
  }
}
