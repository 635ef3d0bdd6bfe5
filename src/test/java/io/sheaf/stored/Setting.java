package io.sheaf.stored;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import java.util.List;
import java.util.function.Consumer;

/** The ways in which applications commonly set up a mapper. */
enum Setting {
  DEFAULT(mapper -> {}),
  NON_NULL(mapper -> mapper.include(Include.NON_NULL)),
  NON_ABSENT(mapper -> mapper.include(Include.NON_ABSENT)),
  NON_EMPTY(mapper -> mapper.include(Include.NON_EMPTY)),
  NON_DEFAULT(mapper -> mapper.include(Include.NON_DEFAULT)),
  NON_DEFAULT_BY_TYPE(
      mapper ->
          List.of(String.class, Boolean.class, Integer.class, int.class, double.class)
              .forEach(type -> mapper.include(type, Include.NON_DEFAULT))),
  NO_EMPTY_ARRAYS(mapper -> mapper.disable("WRITE_EMPTY_JSON_ARRAYS")),
  IGNORING_UNKNOWN(mapper -> mapper.disable("FAIL_ON_UNKNOWN_PROPERTIES")),
  STRICT(
      enabling(
          "FAIL_ON_UNKNOWN_PROPERTIES",
          "FAIL_ON_IGNORED_PROPERTIES",
          "FAIL_ON_MISSING_CREATOR_PROPERTIES",
          "FAIL_ON_NULL_CREATOR_PROPERTIES",
          "FAIL_ON_NULL_FOR_PRIMITIVES",
          "FAIL_ON_TRAILING_TOKENS")),
  TRAILING_TOKENS(mapper -> mapper.disable("FAIL_ON_TRAILING_TOKENS")),
  NULLS_FOR_PRIMITIVES(mapper -> mapper.disable("FAIL_ON_NULL_FOR_PRIMITIVES")),
  EMPTY_AS_NULL(
      enabling("ACCEPT_EMPTY_STRING_AS_NULL_OBJECT", "ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT")),
  NO_DUPLICATE_KEYS(enabling("STRICT_DUPLICATE_DETECTION")),
  IGNORING_CASE(enabling("ACCEPT_CASE_INSENSITIVE_PROPERTIES")),
  SNAKE_CASE(mapper -> mapper.name("SNAKE_CASE")),
  KEBAB_CASE(mapper -> mapper.name("KEBAB_CASE")),
  RENAMING_UPPER_CAMEL_CASE(mapper -> mapper.name("UPPER_CAMEL_CASE")),
  RENAMING_EVERYTHING(
      enabling("ALLOW_EXPLICIT_PROPERTY_RENAMING")
          .andThen(mapper -> mapper.name("UPPER_SNAKE_CASE"))),
  SORTED(enabling("SORT_PROPERTIES_ALPHABETICALLY", "ORDER_MAP_ENTRIES_BY_KEYS")),
  NOTHING_VISIBLE(mapper -> mapper.see(PropertyAccessor.ALL, Visibility.NONE)),
  ONLY_FIELDS_VISIBLE(
      NOTHING_VISIBLE.change.andThen(mapper -> mapper.see(PropertyAccessor.FIELD, Visibility.ANY))),
  EVERYTHING_VISIBLE(mapper -> mapper.see(PropertyAccessor.ALL, Visibility.ANY)),
  VIEW(
      mapper -> {
        mapper.disable("DEFAULT_VIEW_INCLUSION");
        mapper.useView();
      }),
  STATIC_TYPES(enabling("USE_STATIC_TYPING")),
  TYPING_OBJECT(mapper -> mapper.type("JAVA_LANG_OBJECT", As.WRAPPER_ARRAY)),
  TYPING_NON_CONCRETE(mapper -> mapper.type("OBJECT_AND_NON_CONCRETE", As.WRAPPER_ARRAY)),
  TYPING_NON_FINAL(mapper -> mapper.type("NON_FINAL", As.WRAPPER_ARRAY)),
  TYPING_AS_PROPERTY(mapper -> mapper.type("NON_FINAL", As.PROPERTY)),
  TYPING_AS_WRAPPER(mapper -> mapper.type("NON_FINAL", As.WRAPPER_OBJECT)),
  TYPING_EVERYTHING(mapper -> mapper.type("EVERYTHING", As.PROPERTY)),
  SINGLE_VALUE_AS_ARRAY(
      enabling("ACCEPT_SINGLE_VALUE_AS_ARRAY", "WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED")),
  UNWRAPPING_ARRAYS(enabling("UNWRAP_SINGLE_VALUE_ARRAYS")),
  FLOATS_FOR_INTS(enabling("ACCEPT_FLOAT_AS_INT")),
  NO_FLOATS_FOR_INTS(mapper -> mapper.disable("ACCEPT_FLOAT_AS_INT")),
  BIG_NUMBERS(enabling("USE_BIG_DECIMAL_FOR_FLOATS", "USE_BIG_INTEGER_FOR_INTS")),
  QUOTED_NUMBERS(enabling("WRITE_NUMBERS_AS_STRINGS")),
  ENUMS_BY_INDEX(enabling("WRITE_ENUMS_USING_INDEX", "READ_UNKNOWN_ENUM_VALUES_AS_NULL")),
  MERGING(Mapper.Builder::mergeByDefault);

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Consumer<Mapper.Builder> change;

  Setting(Consumer<Mapper.Builder> change) {
    this.change = change;
  }

  private static Consumer<Mapper.Builder> enabling(String... features) {
    return mapper -> List.of(features).forEach(mapper::enable);
  }

  void applyTo(Mapper.Builder mapper) {
    change.accept(mapper);
  }

  boolean writesClassNames() {
    return name().startsWith("TYPING");
  }

  /** Whether it is meant to change the text. Any other setting must not. */
  boolean changesTheText() {
    return writesClassNames() || name().startsWith("RENAMING") || this == QUOTED_NUMBERS;
  }
}
