package io.sheaf.bench;

import io.sheaf.ValueSortedMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Players kept in the order of their changing scores. */
final class Leaderboards {
  interface Board {
    /** Returns the old score, or 0. */
    int put(String player, int score);

    int rank(String player);
  }

  static final Subject<Supplier<Board>> SHEAF =
      Subject.sheaf(() -> new Sheaf(ValueSortedMap.create()));
  static final Subject<Supplier<Board>> TREE_SET = new Subject<>("HashMap and TreeSet", Jdk::new);

  private Leaderboards() {}

  static Workload update(Supplier<Board> empty, int size) {
    Board board = empty.get();
    String[] players = enrol(board, size);
    return Workload.repeating(i -> board.put(players[Data.pick(~i, size)], score(size + i)));
  }

  static Workload rank(Supplier<Board> empty, int size) {
    Board board = empty.get();
    String[] players = enrol(board, size);
    return Workload.repeating(i -> board.rank(players[Data.pick(~i, size)]));
  }

  private static String[] enrol(Board board, int size) {
    String[] players = IntStream.range(0, size).mapToObj(Data::name).toArray(String[]::new);
    for (int row = 0; row < size; row++) {
      board.put(players[row], score(row));
    }
    return players;
  }

  private static int score(int number) {
    return Data.pick(number, Data.MILLION);
  }

  private record Sheaf(ValueSortedMap<String, Integer> map) implements Board {
    @Override
    public int put(String player, int score) {
      Integer old = map.put(player, score);
      return old == null ? 0 : old;
    }

    @Override
    public int rank(String player) {
      return map.rankOf(player);
    }
  }

  private static final class Jdk implements Board {
    /** Ties keep the order in which they were put, as in Sheaf. */
    private record Standing(int score, long turn, String player) implements Comparable<Standing> {
      @Override
      public int compareTo(Standing other) {
        int order = Integer.compare(score, other.score);
        return order != 0 ? order : Long.compare(turn, other.turn);
      }
    }

    private final Map<String, Standing> byPlayer = new HashMap<>();
    private final TreeSet<Standing> byScore = new TreeSet<>();
    private long turns;

    @Override
    public int put(String player, int score) {
      var standing = new Standing(score, turns++, player);
      byScore.add(standing);
      Standing old = byPlayer.put(player, standing);
      if (old == null) {
        return 0;
      }
      byScore.remove(old);
      return old.score();
    }

    @Override
    public int rank(String player) {
      return byScore.headSet(byPlayer.get(player)).size();
    }
  }
}
