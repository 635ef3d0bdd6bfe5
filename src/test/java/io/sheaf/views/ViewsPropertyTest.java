package io.sheaf.views;

import io.sheaf.Fixtures.Nodes;
import io.sheaf.views.Calls.Call;
import io.sheaf.views.Pair.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Every view of every type does what the JDK's collections do, and a call that throws has changed
 * nothing. {@link Family} has the types, {@link Calls} the methods, and {@link Traversal} the rule
 * for writes during a loop.
 */
class ViewsPropertyTest {
  @Property(tries = 220, seed = "19", shrinking = ShrinkingMode.OFF)
  void viewsBehaveLikeTheJdksCollections(
      @ForAll Family family, @ForAll Nodes nodes, @ForAll long seed) {
    Random random = new Random(31 * seed + family.name().hashCode());
    int size = nodes == Nodes.TINY ? 40 : 300;
    int keys = random.nextBoolean() ? size : size / 8;
    // A third of the entries crowd under two keys.
    IntSupplier numbers =
        () -> random.nextInt(3) == 0 ? 2 + random.nextInt(2) : random.nextInt(keys);
    Pair pair = family.create(nodes, numbers, random);

    for (int round = 0; round < 50; round++) {
      if (pair.model.rows.size() < size / 2 && random.nextInt(4) > 0) {
        for (int i = 0; i < size * 3 / 4; i++) {
          pair.put(pair.key(), pair.value());
        }
      }
      if (random.nextInt(5) == 0) {
        pair.shareNodes();
      }
      View view = pair.anyView();
      if (random.nextInt(3) == 0) {
        new Traversal(pair, view).run();
      } else if (view.actual() instanceof List<Object> list && random.nextInt(4) > 0) {
        callList(pair, view, list);
      } else {
        callMap(pair, pair.anyMap());
      }
    }
  }

  private static void callList(Pair pair, View view, List<Object> actual) {
    Mirror plain = new Mirror(view);
    Call<List<Object>> call = new Calls(pair.random, plain, () -> pair.stranger(view)).onList();
    String name = view.name() + "." + call.name() + " on " + plain;
    Outcome outcome = call.on(actual);
    Outcome expected =
        Outcome.of(
            () -> {
              String result = String.valueOf(call.body().apply(plain));
              plain.commit();
              return result;
            });
    // A list that cannot set may say so before it looks at anything, or only when it comes to it.
    boolean refused =
        outcome.threw(UnsupportedOperationException.class)
            || expected.threw(UnsupportedOperationException.class);
    if (!(refused && !view.canSet() && call.name().matches(".*\\b(set\\(|sort|replaceAll).*"))) {
      outcome.mustBe(expected, name);
    }
    Outcome.of(() -> actual).mustBe(view.elements(), "the view after " + name);
    pair.checkAfter(name);
  }

  private static void callMap(Pair pair, Maps maps) {
    if (maps == null) {
      return;
    }
    Random random = pair.random;
    Map<Object, Object> plain = maps.plain();
    Supplier<Object> keys = () -> random.nextInt(30) == 0 ? pair.refusedKey() : pair.key();
    Supplier<Object> values =
        pair instanceof MultimapPair ? () -> Arrays.asList(pair.value()) : pair::value;
    Calls calls = new Calls(random, plain.keySet(), keys);
    Call<Map<Object, Object>> call =
        maps.actual() instanceof NavigableMap && random.nextBoolean()
            ? calls.onNavigableMap().through("", map -> (NavigableMap<Object, Object>) map)
            : calls.onMap(plain, values);
    String name = maps.name() + "." + call.name() + " on " + plain;

    Outcome outcome = call.on(maps.actual());
    // A map may pass on its comparator's refusal of a key, also where TreeMap has not asked it.
    if (!(outcome.threw(NumberFormatException.class) && call.name().contains("n/a"))) {
      outcome.mustBe(call.on(plain), name);
    }
    if (outcome.thrown() == null) {
      maps.commit().run();
    }
    pair.checkAfter(name);
  }
}
