package beside;

import io.sheaf.HashIndex;
import io.sheaf.LongSortedMultimap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/** Uses the very class of fastutil that Sheaf's hash index has a copy of. */
public final class Main {
  private Main() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Long2ObjectMap<String> theirs = new Long2ObjectOpenHashMap<>();
    theirs.put(7, "seven");
    LongSortedMultimap<String> ours = LongSortedMultimap.create(HashIndex.ALWAYS);
    theirs.forEach(ours::put);
    if (!"seven".equals(ours.getFirst(7))) {
      throw new AssertionError("expected " + theirs + " but got " + ours);
    }
    System.out.println("Sheaf works beside " + Long2ObjectMap.class.getModule() + ".");
  }
}
