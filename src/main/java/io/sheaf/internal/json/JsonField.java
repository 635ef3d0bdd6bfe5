package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.sheaf.Page;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which annotations on the user's field reach which part of a shape.
 *
 * <p>Most, such as {@code @JsonFormat}, reach every key and value, however deep. Those that speak
 * of a container's keys or contents, such as {@code contentUsing}, belong to the outermost
 * container: on a list of multimaps, they are the list's.
 *
 * @param values the declared class of the shape's values
 * @param declared the declared class of the field, or {@code Object} if there is no field
 * @param contents that of the field's contents, if Jackson knows the field as a container
 * @param nested whether the shape lies within another
 */
record JsonField(
    Class<?> shape,
    Class<?> values,
    Class<?> declared,
    @Nullable Class<?> contents,
    boolean nested,
    Function<Class<? extends Annotation>, @Nullable Annotation> annotations) {

  static final String NO_UNWRAPPING =
      "@JsonUnwrapped cannot be applied to a Sheaf type, which is written under the field's name";

  /** Whether the annotations for keys and contents speak of this shape's. */
  boolean isOutermost() {
    return !passesOn() && (contents == null || isOurs(declared) || isDeclaredAsMap());
  }

  /** Changes are no container, but hold two. */
  boolean passesOn() {
    return shape == JsonChanges.class
        && (isOurs(values)
            || Collection.class.isAssignableFrom(values)
            || Map.class.isAssignableFrom(values));
  }

  /** Tells a {@code ValueSortedMap} in a field declared as a map from a value of that map. */
  private boolean isDeclaredAsMap() {
    return shape == JsonEntries.Pairs.class
        && Map.class.isAssignableFrom(declared)
        && contents != null
        && (values == Object.class ? contents == values : values.isAssignableFrom(contents));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getPackageName().equals(Page.class.getPackageName());
  }

  /** Whether a {@code @JsonTypeInfo} names the values, which is what it does on a list. */
  boolean typesValues() {
    return isOutermost() && hasTypeInfoForValues();
  }

  /** Jackson takes that annotation for the shape's, unless it knows the field as a container. */
  boolean declinesClassName() {
    return shape == JsonPair.class || (!nested && contents == null && hasTypeInfoForValues());
  }

  private boolean hasTypeInfoForValues() {
    return annotations.apply(JsonTypeInfo.class) instanceof JsonTypeInfo typing
        && typing.include() != JsonTypeInfo.As.EXTERNAL_PROPERTY
        && isOurs(declared)
        && (shape.getTypeParameters().length == 2 || shape == JsonChanges.class);
  }

  /** Whether a {@code @JsonIgnoreProperties} names a property of the shape itself. */
  boolean hides(String name) {
    return !nested
        && annotations.apply(JsonIgnoreProperties.class) instanceof JsonIgnoreProperties ignored
        && JsonIgnoreProperties.Value.from(ignored).findIgnoredForSerialization().contains(name);
  }

  boolean hasFormat() {
    return annotations.apply(JsonFormat.class) != null;
  }

  /**
   * Whether the field asks for an object's properties to stand among its owner's. They could not be
   * told from none: an interval of all keys has no property. On an array Jackson ignores that.
   */
  boolean isUnwrapped() {
    return annotations.apply(JsonUnwrapped.class) instanceof JsonUnwrapped unwrapped
        && unwrapped.enabled()
        && !nested
        && contents == null
        && shape.getEnclosingClass() != JsonEntries.class;
  }
}
