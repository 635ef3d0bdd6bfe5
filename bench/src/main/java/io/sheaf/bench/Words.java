package io.sheaf.bench;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An invented language. Its stems come from a model of letter triples trained on the JDK's Unicode
 * character names. Endings and compounds make words share long prefixes, as in a real dictionary.
 */
final class Words {
  private static final List<String> ENDINGS = List.of("", "s", "e", "en", "er", "ed", "ing", "ly");
  private static final String EDGE = " ";

  /** For two letters, each letter that follows them, as often as it does. */
  private static final Map<String, StringBuilder> FOLLOWERS = train();

  private Words() {}

  /** Distinct words in random order. */
  static List<String> generate(int count) {
    var random = new Random(4);
    List<String> stems =
        Stream.generate(() -> stem(random))
            .filter(stem -> stem.length() >= 3 && stem.length() <= 8)
            .limit(count / 10)
            .toList();
    Set<String> words = new LinkedHashSet<>();
    while (words.size() < count) {
      // A bound that is itself random makes some stems far more common than others.
      String head = stems.get(random.nextInt(1 + random.nextInt(stems.size())));
      String tail = random.nextInt(3) == 0 ? stems.get(random.nextInt(stems.size())) : "";
      words.add(head + tail + ENDINGS.get(random.nextInt(ENDINGS.size())));
    }
    return List.copyOf(words);
  }

  private static String stem(Random random) {
    var stem = new StringBuilder(EDGE + EDGE);
    do {
      StringBuilder choices = FOLLOWERS.get(stem.substring(stem.length() - 2));
      stem.append(choices.charAt(random.nextInt(choices.length())));
    } while (Character.isLetter(stem.charAt(stem.length() - 1)));
    return stem.toString().strip();
  }

  private static Map<String, StringBuilder> train() {
    Map<String, StringBuilder> followers = new HashMap<>();
    IntStream.range(0, 0x3000)
        .mapToObj(Character::getName)
        .filter(Objects::nonNull)
        .flatMap(Pattern.compile("[^A-Z]+")::splitAsStream)
        .distinct()
        .map(word -> EDGE + EDGE + word.toLowerCase(Locale.ROOT) + EDGE)
        .forEach(
            word -> {
              for (int i = 2; i < word.length(); i++) {
                followers
                    .computeIfAbsent(word.substring(i - 2, i), pair -> new StringBuilder())
                    .append(word.charAt(i));
              }
            });
    return followers;
  }
}
