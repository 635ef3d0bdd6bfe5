package io.sheaf.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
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
    Input in = new Input(parser, context);
    try {
      return JsonInput.readerOf(shape.getRawClass()).read(in);
    } catch (IllegalArgumentException refusal) {
      throw in.withEntryIndex(
          MismatchedInputException.from(parser, shape, refusal.getMessage()).withCause(refusal));
    } catch (JsonMappingException refusal) {
      throw in.withEntryIndex(refusal);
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

    JsonMappingException withEntryIndex(JsonMappingException refusal) {
      if (entryIndex >= 0) {
        refusal.prependPath(List.class, entryIndex);
      }
      return refusal;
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
      return bindFrom(parser, parameter);
    }

    @Override
    @Nullable Object bindKey(Consumer<String> texts) throws IOException {
      JsonParser telling =
          new JsonParserDelegate(parser) {
            @Override
            public String getText() throws IOException {
              String text = super.getText();
              texts.accept(String.valueOf(text));
              return text;
            }
          };
      return bindFrom(telling, KEY);
    }

    @Override
    Class<?> keyClass() {
      return keyType().getRawClass();
    }

    @Override
    Class<?> keyReader() throws IOException {
      return binder(KEY).getClass();
    }

    private @Nullable Object bindFrom(JsonParser source, int parameter) throws IOException {
      JsonDeserializer<?> binder = binder(parameter);
      return at(Token.NULL) ? binder.getNullValue(context) : binder.deserialize(source, context);
    }

    private JsonDeserializer<?> binder(int parameter) throws IOException {
      JsonDeserializer<?> binder = binders[parameter];
      if (binder == null) {
        binder = context.findRootValueDeserializer(shape.containedTypeOrUnknown(parameter));
        binders[parameter] = binder;
      }
      return binder;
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
