package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.type.MapLikeType;
import io.sheaf.Page;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A shape's type and the user's field that holds it, if any, in Jackson 2. This decides which of
 * the field's annotations reach which {@link Part}.
 *
 * <p>Most annotations, such as {@code @JsonFormat}, reach every key and value, however deep. Those
 * that speak of a container's keys or contents, such as {@code contentUsing}, belong to the
 * outermost container: on a list of multimaps, they are the list's.
 */
final class Jackson2Field {
  /** Jackson's {@code refineSerializationType} or {@code refineDeserializationType}. */
  interface Refinement {
    JavaType refine(AnnotatedMember member, JavaType type) throws IOException;
  }

  final JavaType shape;
  private final @Nullable BeanProperty property;
  private final Map<String, String> names = new ConcurrentHashMap<>();

  /** The field, if its annotations for keys and contents speak of this shape's. */
  final @Nullable AnnotatedMember container;

  Jackson2Field(JavaType shape, @Nullable BeanProperty property) {
    this.shape = shape;
    this.property = property;
    container =
        property == null || isInContainer(property.getType()) || holdsContainers()
            ? null
            : property.getMember();
  }

  /** Jackson takes a {@code ValueSortedMap} for a container, but that does not lie in itself. */
  private boolean isInContainer(JavaType field) {
    if (!field.hasContentType() || isOurs(field)) {
      return false;
    }
    JavaType contents = field.getContentType();
    boolean declaredAsMap =
        field.isMapLikeType()
            && shape.hasRawClass(JsonEntries.Pairs.class)
            && contents.isJavaLangObject() == values().isJavaLangObject()
            && contents.isTypeOrSubTypeOf(values().getRawClass());
    return !declaredAsMap;
  }

  /** Changes are no container, but hold two. */
  private boolean holdsContainers() {
    return shape.hasRawClass(JsonChanges.class) && (values().hasContentType() || isOurs(values()));
  }

  private static boolean isOurs(JavaType type) {
    return type.getRawClass().getPackageName().equals(Page.class.getPackageName());
  }

  private JavaType keys() {
    return shape.containedTypeOrUnknown(0);
  }

  private JavaType values() {
    return shape.containedTypeOrUnknown(shape.hasRawClass(JsonChanges.class) ? 0 : 1);
  }

  private JavaType declared(Part part, DatabindContext context) {
    if (part == Part.TOKEN) {
      return context.getTypeFactory().constructParametricType(part.type, keys());
    } else if (part == Part.VALUE && shape.hasRawClass(JsonSeries.class)) {
      return context.constructType(double.class);
    }
    return part.type != null ? context.constructType(part.type) : part.isKey() ? keys() : values();
  }

  /** A part's type, after the field's {@code keyAs} or {@code contentAs}. */
  JavaType refined(Part part, DatabindContext context, Refinement refinement) throws IOException {
    if (property == null || container == null || part.type != null || !shape.hasGenericTypes()) {
      return declared(part, context);
    }
    // Jackson refines only a map's keys and values, so the field poses as one.
    JavaType field = refinement.refine(container, property.getType());
    JavaType map = refinement.refine(container, MapLikeType.upgradeFrom(field, keys(), values()));
    return part.isKey() ? map.getKeyType() : map.getContentType();
  }

  /** Whether {@code keyAs} or {@code contentAs} gave a part this type, in place of the field's. */
  boolean isRefined(Part part, JavaType type) {
    if (property == null || container == null || part.type != null) {
      return false;
    }
    // For a map, Jackson has refined the shape's own type already.
    JavaType map =
        property.getType().isMapLikeType()
            ? property.getType()
            : MapLikeType.upgradeFrom(shape, keys(), values());
    return !type.hasRawClass(
        (part.isKey() ? map.getKeyType() : map.getContentType()).getRawClass());
  }

  /** The field as the serializer or deserializer of a part sees it. */
  @Nullable BeanProperty seenBy(Part part, JavaType type, DatabindContext context) {
    if (property == null || (part.type != null && part != Part.TOKEN)) {
      return null;
    }
    return part == Part.TOKEN || holdsContainers()
        ? new Inside(property, property.getType())
        : new Inside(property, context.getTypeFactory().constructCollectionType(List.class, type));
  }

  /** Whether a {@code @JsonTypeInfo} names the values, which is what it does on a list. */
  boolean typesValues() {
    return container != null && hasTypeInfoForValues();
  }

  /**
   * Jackson takes that annotation to be for the shape, unless it knows the field as a container.
   */
  boolean declinesClassName() {
    return shape.hasRawClass(JsonPair.class)
        || (property != null
            && !(property instanceof Inside)
            && !property.getType().hasContentType()
            && hasTypeInfoForValues());
  }

  private boolean hasTypeInfoForValues() {
    JsonTypeInfo typing = annotation(JsonTypeInfo.class);
    return property != null
        && typing != null
        && typing.include() != JsonTypeInfo.As.EXTERNAL_PROPERTY
        && isOurs(property.getType())
        && (shape.containedTypeCount() == 2 || shape.hasRawClass(JsonChanges.class));
  }

  /** Whether the field's {@code @JsonIgnoreProperties} names a property of the shape itself. */
  boolean hides(String name) {
    JsonIgnoreProperties ignored = annotation(JsonIgnoreProperties.class);
    return ignored != null
        && !(property instanceof Inside)
        && JsonIgnoreProperties.Value.from(ignored).findIgnoredForSerialization().contains(name);
  }

  <A extends Annotation> @Nullable A annotation(Class<A> type) {
    return property == null ? null : property.getAnnotation(type);
  }

  /** What the naming strategy makes of the name of one of the shape's components. */
  String renamed(String name, DatabindContext context) {
    MapperConfig<?> config = context.getConfig();
    PropertyNamingStrategy strategy = config.getPropertyNamingStrategy();
    if (strategy == null) {
      return name;
    }
    return names.computeIfAbsent(
        name,
        unused -> {
          AnnotatedMethod accessor =
              config
                  .introspectClassAnnotations(shape)
                  .getClassInfo()
                  .findMethod(name, new Class<?>[0]);
          return strategy.nameForGetterMethod(config, accessor, name);
        });
  }

  /** The field, seen from within a shape. */
  @SuppressWarnings("serial") // Never stored.
  private static final class Inside extends BeanProperty.Std {
    private final BeanProperty field;

    Inside(BeanProperty field, JavaType type) {
      super(
          field.getFullName(),
          type,
          field.getWrapperName(),
          field.getMember(),
          field.getMetadata());
      this.field = field;
    }

    @Override
    public <A extends Annotation> A getContextAnnotation(Class<A> type) {
      return field.getContextAnnotation(type);
    }
  }
}
