package io.sheaf.internal.changes;

import com.google.common.testing.SerializableTester;
import io.sheaf.Fixtures.Nodes;
import io.sheaf.model.Replication;
import io.sheaf.model.Versioned;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code JsonReplicaTest} sends the same steps as JSON. */
class ReplicaTest {
  @Property(tries = 6, seed = "31")
  void aReplicaFollowsDirectly(@ForAll Nodes nodes, @ForAll long seed) {
    for (Versioned<?> kind : Versioned.all()) {
      new Replication<>(kind, changes -> changes).follow(nodes, seed);
    }
  }

  @Property(tries = 2, seed = "32")
  void aReplicaFollowsThroughJavaSerialization(@ForAll Nodes nodes, @ForAll long seed) {
    for (Versioned<?> kind : Versioned.all()) {
      new Replication<>(kind, SerializableTester::reserialize).follow(nodes, seed);
    }
  }
}
