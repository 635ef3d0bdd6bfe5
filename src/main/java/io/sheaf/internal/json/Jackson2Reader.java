package io.sheaf.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads any {@link JsonShape} for Jackson 2. Only Jackson 2 loads this class. */
final class Jackson2Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
  private final JavaType shape;

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson2Reader() {
    this(TypeFactory.unknownType());
  }

  private Jackson2Reader(JavaType shape) {
    this.shape = shape;
  }

  @Override
  public Jackson2Reader createContextual(DeserializationContext context, BeanProperty property) {
    return new Jackson2Reader(context.getContextualType());
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    try {
      return JsonInput.readerOf(shape.getRawClass()).read(new Input(parser, context));
    } catch (IllegalArgumentException refusal) {
      throw MismatchedInputException.from(parser, shape, refusal.getMessage()).withCause(refusal);
    }
  }

  private final class Input extends JsonInput {
    private final JsonParser parser;
    private final DeserializationContext context;
    private final @Nullable JsonDeserializer<?>[] binders = new JsonDeserializer<?>[2];

    Input(JsonParser parser, DeserializationContext context) {
      this.parser = parser;
      this.context = context;
    }

    @Override
    int tokenId() {
      return parser.currentTokenId();
    }

    @Override
    void advance() throws IOException {
      parser.nextToken();
    }

    @Override
    String text() throws IOException {
      return String.valueOf(parser.getText());
    }

    @Override
    @Nullable Object bind(int parameter) throws IOException {
      JsonDeserializer<?> binder = binders[parameter];
      if (binder == null) {
        binder = context.findRootValueDeserializer(shape.containedTypeOrUnknown(parameter));
        binders[parameter] = binder;
      }
      return at(Token.NULL) ? binder.getNullValue(context) : binder.deserialize(parser, context);
    }

    @Override
    <T> @Nullable T bind(Class<T> type) throws IOException {
      return context.readValue(
          parser,
          type.getTypeParameters().length == 0
              ? context.constructType(type)
              : context.getTypeFactory().constructParametricType(type, keyType()));
    }

    @Override
    @Nullable Object bindName() throws IOException {
      return context.findKeyDeserializer(keyType(), null).deserializeKey(text(), context);
    }

    @Override
    String renamed(String name) {
      PropertyNamingStrategy strategy = context.getConfig().getPropertyNamingStrategy();
      return strategy == null
          ? name
          : strategy.nameForGetterMethod(context.getConfig(), null, name);
    }

    @Override
    void skipValue() throws IOException {
      parser.skipChildren();
    }

    @Override
    boolean ignoresUnknownProperties() {
      return !context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    @Override
    boolean ignoresCase() {
      return context.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    }

    @Override
    boolean hasDefaultTyping() {
      return context.getConfig().getDefaultTyper(shape) != null;
    }

    private JavaType keyType() {
      return shape.containedTypeOrUnknown(KEY);
    }
  }
}
