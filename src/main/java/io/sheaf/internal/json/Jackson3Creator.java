package io.sheaf.internal.json;

import io.sheaf.Page;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.deser.jdk.MapDeserializer;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.StdConverter;

/** Finds the deserializer of a type that is {@link ReadFromShape}, for Jackson 3. */
final class Jackson3Creator extends ValueDeserializer<Object> {
  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, BeanProperty property) {
    JavaType type = context.getConfig().mapAbstractType(context.getContextualType());
    ValueDeserializer<?> usual = Usual.deserializerOf(type, context);
    if (usual instanceof BeanDeserializer || usual instanceof MapDeserializer) {
      ValueInstantiator creator = ((StdDeserializer<?>) usual).getValueInstantiator();
      JavaType shape = creator.getDelegateType(context.getConfig());
      if (shape != null && JsonInput.isShape(shape.getRawClass())) {
        Jackson3Reader reader = new Jackson3Reader(shape, property);
        return reader.rules().isUnwrapped()
            ? context.reportBadDefinition(type, JsonField.NO_UNWRAPPING)
            : new FromShape(type, property, reader, creator);
      }
    }
    // The user has registered a deserializer, or implemented one of the interfaces.
    return context.handleSecondaryContextualization(usual, property, type);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    return context.reportInputMismatch(this, "call createContextual first");
  }

  /** What {@link Jackson2Creator.Usual} is for Jackson 2. */
  @JsonDeserialize(converter = Usual.class)
  static final class Usual<T> extends StdConverter<T, T> {
    private static final ThreadLocal<JavaType> WANTED = new ThreadLocal<>();

    static ValueDeserializer<?> deserializerOf(JavaType type, DeserializationContext context) {
      WANTED.set(type);
      try {
        JavaType converted = context.getTypeFactory().constructParametricType(Usual.class, type);
        return context.findNonContextualValueDeserializer(converted).getDelegatee();
      } finally {
        WANTED.remove();
      }
    }

    @Override
    public JavaType getInputType(TypeFactory types) {
      return WANTED.get();
    }

    @Override
    public T convert(T value) {
      return value;
    }
  }

  private static final class FromShape extends StdDeserializer<Object> {
    private final @Nullable BeanProperty property;
    private final Jackson3Reader shape;
    private final ValueInstantiator creator;

    FromShape(
        JavaType type,
        @Nullable BeanProperty property,
        Jackson3Reader shape,
        ValueInstantiator creator) {
      super(type);
      this.property = property;
      this.shape = shape;
      this.creator = creator;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      return creator.createUsingDelegate(context, shape.deserialize(parser, context));
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types) {
      return shape.rules().declinesClassName()
          ? deserialize(parser, context)
          : types.deserializeTypedFromObject(parser, context);
    }

    /** Were it false, Jackson would replace the object of a {@code @JsonMerge} in silence. */
    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
      return true;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context, Object existing) {
      if (existing instanceof Map<?, ?>) {
        // Jackson merges an object into a ValueSortedMap, as into any map.
        ValueDeserializer<?> usual = Usual.deserializerOf(getValueType(), context);
        @SuppressWarnings("unchecked") // It reads this type.
        var merging =
            (ValueDeserializer<Object>)
                context.handleSecondaryContextualization(usual, property, getValueType());
        return merging.deserialize(parser, context, existing);
      }
      // As with its own records, Jackson 3 takes a new one. A page's list could pass for updated.
      return existing instanceof Record && !(existing instanceof Page<?, ?>)
          ? deserialize(parser, context)
          : context.reportInputMismatch(this, JsonInput.NO_MERGING);
    }
  }
}
