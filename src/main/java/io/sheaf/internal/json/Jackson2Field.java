package io.sheaf.internal.json;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A shape's type and the user's field that holds it, if any, in the terms of Jackson 2. */
final class Jackson2Field {
  /** Jackson's {@code refineSerializationType} or {@code refineDeserializationType}. */
  interface Refinement {
    JavaType refine(AnnotatedMember member, JavaType type) throws IOException;
  }

  final JavaType shape;
  final JsonField rules;
  private final @Nullable BeanProperty property;
  private final Map<String, String> names = new ConcurrentHashMap<>();

  /** The field, if its annotations for keys and contents speak of this shape's. */
  final @Nullable AnnotatedMember container;

  Jackson2Field(JavaType shape, @Nullable BeanProperty property) {
    this.shape = shape;
    this.property = property;
    JavaType declared = property == null ? TypeFactory.unknownType() : property.getType();
    rules =
        new JsonField(
            shape.getRawClass(),
            values().getRawClass(),
            declared.getRawClass(),
            declared.hasContentType() ? declared.getContentType().getRawClass() : null,
            property instanceof Inside,
            type -> property == null ? null : property.getAnnotation(type));
    container = property != null && rules.isOutermost() ? property.getMember() : null;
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
    return part == Part.TOKEN || rules.passesOn()
        ? new Inside(property, property.getType())
        : new Inside(property, context.getTypeFactory().constructCollectionType(List.class, type));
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
