package io.sheaf.stored;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the tests ask of a mapper, in either major version of Jackson. */
interface Mapper {
  /** The view under which everything is written and read. No property belongs to it. */
  interface SomeView {}

  String version();

  String write(Object value) throws IOException;

  String write(Object value, Type declared) throws IOException;

  Object read(String json, Type type) throws IOException;

  /** Reads a tree, and then the value from that. */
  Object readThroughTree(String json, Type type) throws IOException;

  Object update(Object target, String json, Type type) throws IOException;

  /** What reading bad JSON throws. */
  Class<? extends Exception> failure();

  /** Features, strategies and kinds of typing go by their names. */
  interface Builder {
    void enable(String feature);

    void disable(String feature);

    void include(Include inclusion);

    void include(Class<?> type, Include inclusion);

    void name(String strategy);

    /** Names each property after its accessor's type, as in {@code int_index}. */
    void nameByAccessor();

    void format(Class<?> type, String pattern);

    /** Lets the filter of this name hide a property. */
    void filter(String name, String hidden);

    /** Must come before any other setting. */
    void limitNumbersTo(int digits);

    void see(PropertyAccessor accessor, Visibility visibility);

    void type(String typing, As place);

    void mergeByDefault();

    void useView();

    /** Has Jackson 2 take its module for {@code java.time}, which Jackson 3 has built in. */
    void useTimeModule();

    void moveTimesTo(TimeZone zone);

    /** Gives the class a serializer of the user's own, which writes this text. */
    void writeAs(Class<?> type, String text);

    /** Gives the class a deserializer of the user's own, which reads any scalar as this value. */
    <T> void readAs(Class<T> type, T value);

    Mapper build();
  }

  /** Gives the action the constant of this name, if the enum has one, and says whether it has. */
  static <E extends Enum<E>> boolean with(E[] constants, String name, Consumer<E> action) {
    var constant = Stream.of(constants).filter(each -> each.name().equals(name)).findAny();
    constant.ifPresent(action);
    return constant.isPresent();
  }

  static Object constant(Class<?> holder, String name) {
    try {
      return holder.getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}
