package io.sheaf.stored;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Objects;

/** A user's classes, each with one annotated field of any type, and values to put in them. */
final class Fields {
  private Fields() {}

  static String write(Mapper mapper, Class<?> holder, Object value, Type type) throws IOException {
    try {
      Object owner = holder.getDeclaredConstructor().newInstance();
      holder.getField("held").set(owner, value);
      return mapper.write(owner, Types.of(holder, type));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(holder.getName(), e);
    }
  }

  static Object read(Mapper mapper, Class<?> holder, String json, Type type) throws IOException {
    try {
      return holder.getField("held").get(mapper.read(json, Types.of(holder, type)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(holder.getName(), e);
    }
  }

  static class Person implements Comparable<Person> {
    public String firstName = "unknown";

    @Override
    public int compareTo(Person other) {
      return firstName.compareTo(other.firstName);
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Person && toString().equals(other.toString());
    }

    @Override
    public final int hashCode() {
      return Objects.hash(firstName);
    }

    @Override
    public String toString() {
      return firstName;
    }
  }

  static class User extends Person {
    public String password;

    static User ann() {
      User ann = new User();
      ann.firstName = "Ann";
      ann.password = "secret";
      return ann;
    }

    @Override
    public String toString() {
      return firstName + ":" + password;
    }
  }

  static final class Plain<T> {
    public T held;
  }

  static final class Ignoring<T> {
    @JsonIgnoreProperties({"password", "index"})
    public T held;
  }

  static final class Including<T> {
    @JsonIncludeProperties("firstName")
    public T held;
  }

  static final class Filtered<T> {
    @JsonFilter("public")
    public T held;
  }

  static final class Dated<T> {
    @JsonFormat(pattern = "dd.MM.yyyy")
    public T held;
  }

  static final class Quoted<T> {
    @JsonFormat(shape = JsonFormat.Shape.STRING)
    public T held;
  }

  static final class AsArrays<T> {
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public T held;
  }

  static final class ByClass<T> {
    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    public T held;
  }

  static final class ByName<T> {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    @JsonSubTypes(@JsonSubTypes.Type(value = User.class, name = "user"))
    public T held;
  }

  static final class Unwrapped<T> {
    @JsonUnwrapped public T held;
  }

  static final class SkippingNulls<T> {
    @JsonSetter(contentNulls = Nulls.SKIP)
    public T held;
  }

  static final class RefusingNulls<T> {
    @JsonSetter(contentNulls = Nulls.FAIL)
    public T held;
  }

  static final class Static<T> {
    @JsonSerialize(typing = JsonSerialize.Typing.STATIC)
    @tools.jackson.databind.annotation.JsonSerialize(
        typing = tools.jackson.databind.annotation.JsonSerialize.Typing.STATIC)
    public T held;
  }

  static final class WrittenAsPerson<T> {
    @JsonSerialize(contentAs = Person.class)
    @tools.jackson.databind.annotation.JsonSerialize(contentAs = Person.class)
    public T held;
  }

  static final class ReadAsUser<T> {
    @JsonDeserialize(contentAs = User.class)
    @tools.jackson.databind.annotation.JsonDeserialize(contentAs = User.class)
    public T held;
  }

  static final class Masked<T> {
    @JsonSerialize(contentUsing = Masks2.Writer.class)
    @JsonDeserialize(contentUsing = Masks2.Reader.class)
    @tools.jackson.databind.annotation.JsonSerialize(contentUsing = Masks3.Writer.class)
    @tools.jackson.databind.annotation.JsonDeserialize(contentUsing = Masks3.Reader.class)
    public T held;
  }

  static final class Converted<T> {
    @JsonSerialize(contentConverter = Masks2.Initial.class)
    @JsonDeserialize(contentConverter = Masks2.Initial.class)
    @tools.jackson.databind.annotation.JsonSerialize(contentConverter = Masks3.Initial.class)
    @tools.jackson.databind.annotation.JsonDeserialize(contentConverter = Masks3.Initial.class)
    public T held;
  }

  static final class MaskedKeys<T> {
    @JsonSerialize(keyUsing = Masks2.KeyWriter.class)
    @JsonDeserialize(keyUsing = Masks2.KeyReader.class)
    @tools.jackson.databind.annotation.JsonSerialize(keyUsing = Masks3.KeyWriter.class)
    @tools.jackson.databind.annotation.JsonDeserialize(keyUsing = Masks3.KeyReader.class)
    public T held;
  }
}
