package io.sheaf.internal.dict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HashListTest {
  /** The hashes have few buckets, on both sides of the table's end, and few high bits. */
  @Property(seed = "1", tries = 20)
  void agreesWithAListWhileItGrowsAndShrinks(@ForAll Random random) {
    HashList hashes = new HashList();
    int capacity = 0;
    List<Integer> model = new ArrayList<>();
    for (int step = 0; step < 4000; step++) {
      int hash = random.nextInt(-12, 12) + (random.nextInt(-6, 6) << 27);
      int index = model.indexOf(hash);
      assertThat(hashes.indexOf(hash)).isEqualTo(index);
      boolean growing = step % 2000 < 500;
      if (index < 0 && (growing || model.size() < 4)) {
        capacity = hashes.capacityFor(hashes.size() + 1);
        hashes.resize(capacity);
        hashes.add(hash);
        model.add(hash);
      } else if (index >= 0 && (!growing || random.nextInt(4) == 0)) {
        hashes.remove(index);
        capacity = hashes.capacityFor(hashes.size());
        hashes.resize(capacity);
        Collections.swap(model, index, model.size() - 1);
        model.remove(model.size() - 1);
      }
      assertThat(hashes.size()).isEqualTo(model.size());
      assertThat(capacity).isLessThanOrEqualTo(Math.max(16, 4 * model.size()));
    }
  }
}
