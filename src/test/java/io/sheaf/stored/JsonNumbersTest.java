package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Throwables;
import io.sheaf.Interval;
import io.sheaf.MultiDict;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.Sample;
import io.sheaf.SortedMultimap;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A number fits its type and the mapper's limit, or is refused with a short message. */
@ParameterizedClass
@MethodSource("io.sheaf.stored.Jackson#present")
class JsonNumbersTest {
  /** Each place where a number can stand as text, which the parser's own limit does not cover. */
  private static final Map<String, Type> NUMBERS_AS_TEXT =
      Map.of(
          "{'key':'a','index':'%s'}",
          Types.of(PageToken.class, String.class),
          "{'count':'%s'}",
          Stats.class,
          "{'sum':'%s'}",
          Stats.class,
          "{'precision':'DAYS','samples':[['%s',1]]}",
          TimeSeries.class,
          "{'precision':'DAYS','samples':[[1,'%s']]}",
          TimeSeries.class,
          "{'time':'%s'}",
          Sample.class,
          "[['%s',1]]",
          Types.of(SortedMultimap.class, BigInteger.class, Long.class),
          "[[1,'%s']]",
          Types.of(SortedMultimap.class, Long.class, Double.class),
          "{'%s':[1]}",
          Types.of(MultiDict.class, BigDecimal.class, Long.class),
          "{'entries':[{'%s':1}]}",
          Types.of(Page.class, BigInteger.class, Long.class));

  private final Jackson jackson;
  private final Mapper mapper;

  JsonNumbersTest(Jackson jackson) {
    this.jackson = jackson;
    mapper = jackson.mapper(Mapper.Builder::useTimeModule);
  }

  private static String refusal(Mapper mapper, String json, Type type) {
    Throwable thrown = catchThrowable(() -> mapper.read(json.replace('\'', '"'), type));
    assertThat(thrown).as("%.60s as %s", json, type).isInstanceOf(mapper.failure());
    for (Throwable each : Throwables.getCausalChain(thrown)) {
      assertThat(String.valueOf(each.getMessage()).length()).as("%.300s", each).isLessThan(1_000);
    }
    return thrown.getMessage();
  }

  @Test
  void digitsInTextObeyTheMappersLimit() throws IOException {
    Mapper limited =
        jackson.mapper(
            builder -> {
              builder.limitNumbersTo(30);
              builder.useTimeModule();
            });
    for (Map.Entry<String, Type> each : NUMBERS_AS_TEXT.entrySet()) {
      String template = each.getKey();
      assertThat(refusal(mapper, template.formatted("1".repeat(40_000)), each.getValue()))
          .contains("at most 1000 digits");
      assertThat(refusal(limited, template.formatted("0".repeat(31)), each.getValue()))
          .contains("at most 30 digits");
      assertThat(
              limited.read(template.formatted("0".repeat(30)).replace('\'', '"'), each.getValue()))
          .isNotNull();
    }
  }

  @Test
  void aTimeIsNoNumberHoweverLowTheLimit() throws IOException {
    Mapper limited =
        jackson.mapper(
            builder -> {
              builder.limitNumbersTo(15);
              builder.useTimeModule();
            });
    String time = "2024-03-04T12:00:00.123456789Z";
    assertThat(limited.read("{\"key\":\"" + time + "\"}", Types.of(PageToken.class, Instant.class)))
        .isEqualTo(new PageToken<>(Instant.parse(time), 0));
  }

  @ParameterizedTest
  @CsvSource({
    "java.math.BigInteger, 1e99999, at most 1000 digits",
    "java.math.BigInteger, 1e-99999, whole number",
    "java.lang.Float, 1e50, fit a Float",
    "java.lang.Float, '\"-1e50\"', fit a Float",
    "java.lang.Byte, 200.0, 127",
    "java.lang.Byte, '\"200\"', 127",
    "java.lang.Long, 1.9, whole number"
  })
  void aNumberThatDoesNotFitIsRefused(Class<?> type, String number, String cause) {
    Type map = Types.of(SortedMultimap.class, type, type);
    assertThat(refusal(mapper, "[[" + number + ",1]]", map)).contains(cause);
    assertThat(refusal(mapper, "[[1," + number + "]]", map)).contains(cause);
    String named = "[['" + type.getName() + "'," + number + "],1]";
    Type objects = Types.of(MultiDict.class, Object.class, Object.class);
    assertThat(refusal(jackson.mapper(Setting.TYPING_OBJECT), "[" + named + "]", objects))
        .contains(cause);
  }

  @Test
  void noDoubleOverflows() {
    for (Class<?> type : List.of(Double.class, Number.class, Object.class)) {
      assertThat(refusal(mapper, "[['a',1e999]]", Types.of(MultiDict.class, String.class, type)))
          .contains("fit a Double");
    }
  }

  @Test
  void aDeserializerOfTheUsersOwnMayRound() throws IOException {
    Mapper rounding = jackson.mapper(builder -> builder.readAs(Long.class, 2L));
    assertThat(rounding.read("[[1.9,\"a\"]]", Types.of(MultiDict.class, Long.class, String.class)))
        .hasToString("[2=a]");
  }

  @Test
  void aMessageQuotesAtMostALine() {
    Type ranking = Types.of(ValueSortedMap.class, String.class, Long.class);
    Map<String, Type> faults =
        Map.of(
            "'%s'",
            ranking,
            "[['%1$s',1],['%1$s',2]]",
            ranking,
            "[['a','%s']]",
            ranking,
            "{'%s':1}",
            Types.of(MultiDict.class, String.class, Long.class),
            "{'%s':[1]}",
            Types.of(MultiDict.class, Long.class, Long.class),
            "{'%s':2}",
            Stats.class,
            "{'time':'%s'}",
            Sample.class,
            "{'precision':'%s'}",
            TimeSeries.class,
            "{'includesLower':'%s'}",
            Types.of(Interval.class, Long.class));
    faults.forEach(
        (template, type) ->
            assertThat(refusal(mapper, template.formatted("x".repeat(40_000)), type))
                .doesNotContain("x".repeat(201)));
  }
}
