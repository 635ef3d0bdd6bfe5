package io.sheaf.internal.json;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.type.TypeFactory;

/** Reads any {@link JsonShape} for Jackson 3. Only Jackson 3 loads this class. */
final class Jackson3Reader extends ValueDeserializer<Object> {
  private final JavaType shape;

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson3Reader() {
    this(TypeFactory.unknownType());
  }

  private Jackson3Reader(JavaType shape) {
    this.shape = shape;
  }

  @Override
  public Jackson3Reader createContextual(DeserializationContext context, BeanProperty property) {
    return new Jackson3Reader(context.getContextualType());
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    Input in = new Input(parser, context);
    try {
      return JsonInput.readerOf(shape.getRawClass()).read(in);
    } catch (IllegalArgumentException refusal) {
      throw in.withEntryIndex(
          MismatchedInputException.from(parser, shape, refusal.getMessage()).withCause(refusal));
    } catch (JacksonException refusal) {
      throw in.withEntryIndex(refusal);
    } catch (IOException cause) {
      throw JacksonIOException.construct(cause);
    }
  }

  private final class Input extends JsonInput {
    private final JsonParser parser;
    private final DeserializationContext context;
    private final @Nullable ValueDeserializer<?>[] binders = new ValueDeserializer<?>[2];

    Input(JsonParser parser, DeserializationContext context) {
      this.parser = parser;
      this.context = context;
    }

    JacksonException withEntryIndex(JacksonException refusal) {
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
    void advance() {
      parser.nextToken();
    }

    @Override
    String text() {
      return String.valueOf(parser.getString());
    }

    @Override
    @Nullable Object bind(int parameter) {
      return bindFrom(parser, parameter);
    }

    @Override
    @Nullable Object bindKey(Consumer<String> texts) {
      JsonParser telling =
          new JsonParserDelegate(parser) {
            @Override
            public String getString() {
              String text = super.getString();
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
    Class<?> keyReader() {
      return binder(KEY).getClass();
    }

    private @Nullable Object bindFrom(JsonParser source, int parameter) {
      ValueDeserializer<?> binder = binder(parameter);
      return at(Token.NULL) ? binder.getNullValue(context) : binder.deserialize(source, context);
    }

    private ValueDeserializer<?> binder(int parameter) {
      ValueDeserializer<?> binder = binders[parameter];
      if (binder == null) {
        binder = context.findRootValueDeserializer(shape.containedTypeOrUnknown(parameter));
        binders[parameter] = binder;
      }
      return binder;
    }

    @Override
    <T> @Nullable T bind(Class<T> type) {
      return context.readValue(
          parser,
          type.getTypeParameters().length == 0
              ? context.constructType(type)
              : context.getTypeFactory().constructParametricType(type, keyType()));
    }

    @Override
    @Nullable Object bindName() {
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
    void skipValue() {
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
