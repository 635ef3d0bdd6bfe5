package io.sheaf.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A damaged document opens as something sound, or fails with Jackson's own exception. */
class JsonFuzzTest {
  private record Document(Mapper mapper, Type type, List<String> tokens) {}

  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.+-]+|.");

  private static final List<String> STRANGERS =
      List.of(
          "null",
          "true",
          "[]",
          "{}",
          "[",
          "]",
          "{",
          "}",
          ",",
          ":",
          "\"\"",
          "\"NaN\"",
          "0",
          "-1",
          "1.5",
          "1e999",
          "1e-99999",
          "9223372036854775808",
          "\"java.util.ArrayList\"",
          "[\"java.lang.Long\",1]",
          "\"" + "7".repeat(5_000) + "\"",
          "\"" + "x".repeat(5_000) + "\"");

  private final List<Document> documents = new ArrayList<>();

  JsonFuzzTest() throws IOException {
    Map<String, Object> specimens = Specimens.all();
    for (Jackson jackson : Jackson.present()) {
      for (Setting setting :
          List.of(Setting.DEFAULT, Setting.UNWRAPPING_ARRAYS, Setting.TYPING_EVERYTHING)) {
        Mapper mapper =
            jackson.mapper(
                builder -> {
                  builder.useTimeModule();
                  setting.applyTo(builder);
                });
        for (String name : Specimens.JSON_TYPES.keySet().stream().sorted().toList()) {
          Type type = Specimens.JSON_TYPES.get(name);
          String json = mapper.write(specimens.get(name), type);
          documents.add(
              new Document(
                  mapper, type, TOKEN.matcher(json).results().map(MatchResult::group).toList()));
        }
      }
    }
  }

  @Property(tries = 6_000, seed = "32")
  void aDamagedDocumentOpensSoundOrIsRefused(@ForAll Random random) throws IOException {
    Document document = documents.get(random.nextInt(documents.size()));
    Mapper mapper = document.mapper;
    String json = damaged(document.tokens, random);
    Object read;
    try {
      read = mapper.read(json, document.type);
    } catch (IOException | RuntimeException refusal) {
      assertThat(refusal).as(json).isInstanceOf(mapper.failure());
      // Jackson's own message quotes a class's name, however long.
      if (!refusal.getClass().getSimpleName().equals("InvalidTypeIdException")) {
        assertThat(refusal.getMessage()).as(json).hasSizeLessThan(2_000);
      }
      noteOutcome("refused");
      return;
    }
    noteOutcome("opened");
    if (read != null) {
      Specimens.checkSame(mapper.read(mapper.write(read, document.type), document.type), read);
      Specimens.checkValid(read);
    }
  }

  private static void noteOutcome(String outcome) {
    Statistics.collect(outcome);
    Statistics.coverage(outcomes -> outcomes.check("opened").count(count -> count > 100));
  }

  private static String damaged(List<String> whole, Random random) {
    List<String> tokens = new ArrayList<>(whole);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(tokens.size());
      String stranger = STRANGERS.get(random.nextInt(STRANGERS.size()));
      switch (random.nextInt(8)) {
        case 0 -> tokens.set(at, "");
        case 1 -> tokens.add(at, stranger + ",");
        case 2 -> tokens.set(at, "[" + tokens.get(at) + "]");
        case 3 -> tokens.subList(at + 1, tokens.size()).clear();
        case 4 -> tokens.set(at, whole.get(random.nextInt(whole.size())));
        default -> tokens.set(at, stranger);
      }
    }
    return String.join("", tokens);
  }
}
