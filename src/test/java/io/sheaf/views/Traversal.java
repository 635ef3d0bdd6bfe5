package io.sheaf.views;

import io.sheaf.Scripts;
import io.sheaf.views.View.Member;
import io.sheaf.views.View.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;

/**
 * An iterator, spliterator or sublist, with several writes between two of its steps. It must fail
 * once its view has gained or lost an element by another's hand. It may fail if that happened
 * outside its slice. Otherwise it gives each element once, as that is now.
 *
 * <p>A short list in a sorted multimap may miss a removal and a put that leave it the very same
 * objects, or that come together with a set.
 */
final class Traversal {
  /** The most values that a key can have without a bucket. */
  private static final int SHORT = 15;

  private final Pair pair;
  private final Random random;
  private final View view;
  private final StringBuilder story;

  /** The elements that are yet to come. */
  private List<Member> ahead;

  private Object membership;
  private Object surroundings;
  private boolean mustFail;
  private boolean mayFail;
  private boolean mayMiss;

  Traversal(Pair pair, View view) {
    this.pair = pair;
    this.random = pair.random;
    this.view = view;
    story = new StringBuilder(view.name());
    ahead = view.members();
    beginWatching();
  }

  private void beginWatching() {
    membership = view.membership();
    surroundings = view.surroundings();
  }

  void run() {
    traverse();
    pair.checkAfter(story.toString());
  }

  private void traverse() {
    Collection<Object> target = view.actual();
    while (target instanceof List<Object> list && random.nextInt(3) == 0) {
      int from = random.nextInt(ahead.size() / 2 + 1);
      int to = ahead.size() - random.nextInt((ahead.size() - from) / 2 + 1);
      story.append(".subList(").append(from).append(", ").append(to).append(')');
      target = list.subList(from, to);
      ahead = ahead.subList(from, to);
    }
    boolean byIndex = target != view.actual() && random.nextBoolean();
    boolean bySpliterator = !byIndex && random.nextInt(3) == 0;
    story.append(byIndex ? " by index" : bySpliterator ? ".spliterator()" : ".iterator()");
    Iterator<Object> each =
        byIndex
            ? byIndex((List<Object>) target)
            : bySpliterator ? bound(target.spliterator()) : target.iterator();

    for (Member member : ahead.subList(0, Math.min(ahead.size(), 12))) {
      interfere(member);
      if (!step("next", each::next, () -> view.element(current(member)))) {
        return;
      }
      if (!bySpliterator && random.nextInt(4) == 0) {
        interfere(member);
        if (!step("remove", () -> remove(each), () -> removeFromModel(member))) {
          return;
        }
        beginWatching();
      }
    }
    if (ahead.size() <= 12) {
      Outcome.of(each::hasNext).mustBe(false, story + ", hasNext");
    }
  }

  /** A spliterator may begin as late as its first use. */
  private static Iterator<Object> bound(Spliterator<Object> spliterator) {
    var unused = spliterator.estimateSize();
    return Spliterators.iterator(spliterator);
  }

  private static Iterator<Object> byIndex(List<Object> list) {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return index < list.size();
      }

      @Override
      public Object next() {
        return list.get(index++);
      }

      @Override
      public void remove() {
        list.remove(--index);
      }
    };
  }

  /** Writes a few times, mostly to two keys, so that the writes often cancel in number. */
  private void interfere(Member near) {
    List<Object> elements = view.elements();
    boolean set = false;
    List<Object> keys = new ArrayList<>();
    keys.add(pair.key());
    keys.add(random.nextBoolean() ? pair.key() : near.rows().get(0).key);
    for (int writes = random.nextBoolean() ? 0 : random.nextInt(6); writes > 0; writes--) {
      Object key = Scripts.oneOf(random, keys);
      if (random.nextInt(4) == 0) {
        story.append(", snapshot");
        pair.shareNodes();
      }
      int before = pair.model.rows.size();
      if (random.nextBoolean()) {
        pair.put(key, pair.value());
      } else {
        pair.edit(key);
      }
      story.append(", %s %+d".formatted(key, pair.model.rows.size() - before));
      set |= pair.model.rows.size() == before && !pair.model.rowsOf(key).isEmpty();
      mayFail |= !surroundings.equals(view.surroundings());
      mustFail |= !membership.equals(view.membership());
    }
    // A key's list need not notice a value that came and went again.
    if (view.shape() == Shape.VALUES_OF_KEY) {
      mustFail = !membership.equals(view.membership());
      mayMiss =
          view.actual().getClass().getPackageName().endsWith(".sorted")
              && elements.size() <= SHORT
              && elements.size() == view.elements().size()
              && (set || elements.equals(view.elements()));
    }
  }

  /** Checks one step, and says whether the traversal can go on. */
  private boolean step(String name, Supplier<Object> actual, Supplier<Object> expected) {
    story.append(", ").append(name);
    Outcome outcome = Outcome.of(actual);
    if (mustFail && mayMiss && !outcome.threw(ConcurrentModificationException.class)) {
      var unused = expected.get(); // The step was taken, so the model takes it too.
      return false;
    }
    if (mustFail || (mayFail && outcome.threw(ConcurrentModificationException.class))) {
      outcome.mustBe("ConcurrentModificationException", story.toString());
      return false;
    }
    outcome.mustBe(expected.get(), story.toString());
    return true;
  }

  private Member current(Member member) {
    return view.members().stream()
        .filter(now -> Objects.equals(now.id(), member.id()))
        .findAny()
        .orElseThrow();
  }

  static String remove(Iterator<Object> each) {
    each.remove();
    return "removed";
  }

  private String removeFromModel(Member member) {
    pair.model.rows.removeAll(current(member).rows());
    return "removed";
  }
}
