package io.sheaf.model;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.sheaf.Changes;
import io.sheaf.Fixtures;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.Snapshottable;
import io.sheaf.model.Versioned.Keyed;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Has a replica follow random writes, and checks each step against plain lists. */
public final class Replication<T extends Snapshottable<T>> {
  private final Versioned<T> kind;
  private final UnaryOperator<Object> send;

  /** {@code send} carries a {@link Changes} from the source to the replica. */
  public Replication(Versioned<T> kind, UnaryOperator<Object> send) {
    this.kind = kind;
    this.send = send;
  }

  public void follow(Nodes nodes, long seed) {
    Random random = new Random(seed);
    T source = kind.empty().apply(nodes);
    T replica = kind.empty().apply(nodes);
    T lagging = replica.copy();
    for (int step = 0; step < 25; step++) {
      T sent = source.snapshot();
      for (int writes = random.nextInt(step % 8 == 0 ? 600 : 6); writes > 0; writes--) {
        kind.write().accept(source, random);
      }
      Changes<T> changes = kind.changesSince().apply(source, sent);
      checkChanges(sent, source, changes);
      assertThat(kind.changesSince().apply(source, replica)).isEqualTo(changes);
      assertThat(source.equals(sent)).isEqualTo(entries(source).equals(entries(sent)));

      @SuppressWarnings("unchecked") // It arrives as it was sent.
      Changes<T> received = (Changes<T>) send.apply(changes);
      checkLagging(lagging, received);
      lagging = replica.copy();
      checkApplies(replica, received, source);
      checkApplies(source.copy(), new Changes<>(received.after(), received.before()), sent);
    }
  }

  private void checkChanges(T older, T newer, Changes<T> changes) {
    Set<Object> keys = differingKeys(older, newer);
    assertThat(entries(changes.before())).isEqualTo(under(keys, older));
    assertThat(entries(changes.after())).isEqualTo(under(keys, newer));
    Fixtures.checkInvariants(changes.before());
    Fixtures.checkInvariants(changes.after());
  }

  private void checkApplies(T target, Changes<T> changes, T expected) {
    kind.applyChanges().accept(target, changes);
    assertThat(entries(target)).isEqualTo(entries(expected));
    assertThat(target).isEqualTo(expected);
    Fixtures.checkInvariants(target);
  }

  /** A replica that missed the step before is refused if that touched one of these keys. */
  private void checkLagging(T lagging, Changes<T> changes) {
    Set<Object> keys = differingKeys(changes.before(), changes.after());
    if (!under(keys, lagging).equals(entries(changes.before()))) {
      List<Keyed> held = entries(lagging);
      assertThatIllegalStateException()
          .isThrownBy(() -> kind.applyChanges().accept(lagging, changes));
      assertThat(entries(lagging)).isEqualTo(held);
    }
  }

  private Set<Object> differingKeys(T one, T other) {
    Map<Object, List<Keyed>> ours = entries(one).stream().collect(groupingBy(Keyed::key));
    Map<Object, List<Keyed>> theirs = entries(other).stream().collect(groupingBy(Keyed::key));
    Set<Object> keys = new HashSet<>(ours.keySet());
    keys.addAll(theirs.keySet());
    keys.removeIf(key -> Objects.equals(ours.get(key), theirs.get(key)));
    return keys;
  }

  private List<Keyed> under(Set<Object> keys, T collection) {
    return entries(collection).stream().filter(entry -> keys.contains(entry.key())).toList();
  }

  private List<Keyed> entries(T collection) {
    return kind.byKey().apply(collection);
  }
}
