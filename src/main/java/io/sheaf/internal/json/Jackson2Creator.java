package io.sheaf.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.MapDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the deserializer of a type that is {@link ReadFromShape}, for Jackson 2. */
final class Jackson2Creator extends JsonDeserializer<Object> implements ContextualDeserializer {
  @Override
  public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property)
      throws JsonMappingException {
    JavaType type =
        context.getFactory().mapAbstractType(context.getConfig(), context.getContextualType());
    JsonDeserializer<?> usual = Usual.deserializerOf(type, context);
    if (usual instanceof BeanDeserializer || usual instanceof MapDeserializer) {
      ValueInstantiator creator = ((StdDeserializer<?>) usual).getValueInstantiator();
      JavaType shape = creator.getDelegateType(context.getConfig());
      if (shape != null && JsonInput.isShape(shape.getRawClass())) {
        Jackson2Reader reader = new Jackson2Reader(shape, property);
        return reader.rules().isUnwrapped()
            ? context.reportBadDefinition(type, JsonField.NO_UNWRAPPING)
            : new FromShape(type, property, reader, creator);
      }
    }
    // The user has registered a deserializer, or implemented one of the interfaces.
    return context.handleSecondaryContextualization(usual, property, type);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    return context.reportInputMismatch(this, "call createContextual first");
  }

  /**
   * Gets the deserializer that a type would have without its annotation, which beats any module's.
   * Jackson passes over that annotation for the input of a converter.
   */
  @JsonDeserialize(converter = Usual.class)
  static final class Usual<T> extends StdConverter<T, T> {
    private static final ThreadLocal<JavaType> WANTED = new ThreadLocal<>();

    static JsonDeserializer<?> deserializerOf(JavaType type, DeserializationContext context)
        throws JsonMappingException {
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

  @SuppressWarnings("serial") // Never stored.
  private static final class FromShape extends StdDeserializer<Object> {
    private final @Nullable BeanProperty property;
    private final Jackson2Reader shape;
    private final ValueInstantiator creator;

    FromShape(
        JavaType type,
        @Nullable BeanProperty property,
        Jackson2Reader shape,
        ValueInstantiator creator) {
      super(type);
      this.property = property;
      this.shape = shape;
      this.creator = creator;
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return creator.createUsingDelegate(context, shape.deserialize(parser, context));
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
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
    public Object deserialize(JsonParser parser, DeserializationContext context, Object existing)
        throws IOException {
      if (existing instanceof Map<?, ?>) {
        // Jackson merges an object into a ValueSortedMap, as into any map.
        JsonDeserializer<?> usual = Usual.deserializerOf(getValueType(), context);
        @SuppressWarnings("unchecked") // It reads this type.
        var merging =
            (JsonDeserializer<Object>)
                context.handleSecondaryContextualization(usual, property, getValueType());
        return merging.deserialize(parser, context, existing);
      }
      return context.reportInputMismatch(this, JsonInput.NO_MERGING);
    }
  }
}
