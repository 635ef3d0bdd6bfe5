package io.sheaf.internal.ranking;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.sheaf.Fixtures;
import io.sheaf.Interval;
import io.sheaf.ValueSortedMap;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RanksTest {
  private final ValueSortedMap<String, Integer> scores =
      ValueSortedMap.create(Comparator.reverseOrder());

  @BeforeEach
  void play() {
    scores.put("red", 50);
    scores.put("blue", 50);
    scores.put("green", 40);
  }

  @Test
  void tiesShareARankAndAnAbsentValueHasOne() {
    assertThat(List.of(50, 40, 45, 99, 0)).map(scores::rankOfValue).containsExactly(0, 2, 2, 0, 3);
  }

  @Test
  void tiesGoByTheLastPutEvenIfItKeptTheValue() {
    scores.merge("red", 20, Math::max);
    assertThat(scores.keySet()).containsExactly("blue", "red", "green");
  }

  @Test
  void anIntervalGoesByTheOrderOfTheMap() {
    assertThat(scores.slice(Interval.atMost(50))).hasToString("[red=50, blue=50]");
    assertThat(scores.slice(Interval.openClosed(50, 40))).hasToString("[green=40]");
    assertThat(scores.slice(Interval.open(50, 50))).isEmpty();
    assertThat(scores.slice(Interval.all())).hasSize(3);
  }

  @Test
  void pollsBothEndsUntilNothingIsLeft() {
    assertThat(scores.pollFirstEntry()).isEqualTo(entry("red", 50));
    assertThat(scores.pollLastEntry()).isEqualTo(entry("green", 40));
    assertThat(scores).containsOnlyKeys("blue").doesNotContainKeys("red", "green");
    assertThat(scores.pollLastEntry()).isEqualTo(entry("blue", 50));
    assertThat(scores.pollFirstEntry()).isNull();
    assertThat(scores.pollLastEntry()).isNull();
    assertThat(scores.firstEntry()).isNull();
    assertThat(scores.lastEntry()).isNull();
    assertThat(scores.rankOfValue(50)).isZero();
  }

  @Test
  void refusesNullAndAReversedInterval() {
    assertThatNullPointerException()
        .isThrownBy(() -> scores.rankOfValue(null))
        .withMessageContaining("value");
    assertThatNullPointerException()
        .isThrownBy(() -> scores.slice(null))
        .withMessageContaining("values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> scores.slice(Interval.closed(40, 50)))
        .withMessageContaining("[40, 50] is reversed");
  }

  @ParameterizedTest
  @EnumSource(Fixtures.Nodes.class)
  void ranksOfAirPressureAgreeWithSqlite(Fixtures.Nodes nodes) throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.sharedFile("data/nycflights13_weather.csv"));
    int column = List.of(lines.remove(0).split(",", -1)).indexOf("pressure");
    ValueSortedMap<Integer, Double> pressures =
        Fixtures.valueSorted(nodes, Comparator.<Double>reverseOrder());
    for (int row = 0; row < lines.size(); row++) {
      String pressure = lines.get(row).split(",", -1)[column];
      if (!pressure.equals("NA")) {
        pressures.put(row, Double.valueOf(pressure));
      }
    }
    List<String[]> cases = Fixtures.sharedTable("cases/weather-ranks.tsv");
    assertThat(cases).isNotEmpty();
    for (String[] expected : cases) {
      Double pressure = pressures.get(Integer.valueOf(expected[0]));
      assertThat(pressure).isEqualTo(Double.valueOf(expected[1]));
      assertThat(pressures.rankOfValue(pressure) + 1).isEqualTo(Integer.parseInt(expected[2]));
    }
  }
}
