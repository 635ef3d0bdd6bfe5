package io.sheaf.internal.json;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ContextualKeyDeserializer;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.impl.NullsConstantProvider;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.TypeFactory;

/** Reads any {@link JsonShape} for Jackson 3. */
final class Jackson3Reader extends StdDeserializer<Object> {
  private final Jackson3Field field;
  private final Map<Part, PartReader> parts = new ConcurrentHashMap<>();
  private final Jackson3Reader withoutField;

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson3Reader() {
    this(TypeFactory.unknownType(), null);
  }

  Jackson3Reader(JavaType shape, @Nullable BeanProperty property) {
    super(shape);
    field = new Jackson3Field(shape, property);
    withoutField = property == null ? this : new Jackson3Reader(shape, null);
  }

  @Override
  public Jackson3Reader createContextual(DeserializationContext context, BeanProperty property) {
    return new Jackson3Reader(context.getContextualType(), property);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    Input in = new Input(parser, context);
    try {
      return JsonInput.readerOf(field.shape.getRawClass()).read(in);
    } catch (IllegalArgumentException refusal) {
      throw in.withEntryIndex(
          MismatchedInputException.from(parser, field.shape, refusal.getMessage())
              .withCause(refusal));
    } catch (JacksonException refusal) {
      throw in.withEntryIndex(refusal);
    } catch (IOException cause) {
      throw JacksonIOException.construct(cause);
    }
  }

  JsonField rules() {
    return field.rules;
  }

  /** Made when first needed, since a value's class may lead back to this very shape. */
  private PartReader reader(Part part, DeserializationContext context) {
    PartReader reader = parts.get(part);
    if (reader == null) {
      reader = new PartReader(part, context);
      parts.put(part, reader);
    }
    return reader;
  }

  private @Nullable Object keyReader(DeserializationContext context) {
    AnnotatedMember member = field.container;
    return member == null
        ? null
        : context.getAnnotationIntrospector().findKeyDeserializer(context.getConfig(), member);
  }

  /** The deserializers of a part, picked as Jackson does for the elements of a list. */
  private final class PartReader {
    final JavaType type;
    final @Nullable BeanProperty property;
    final ValueDeserializer<?> values;
    final @Nullable TypeDeserializer types;
    final NullValueProvider nulls;
    private @Nullable KeyDeserializer names;

    PartReader(Part part, DeserializationContext context) {
      AnnotationIntrospector annotations = context.getAnnotationIntrospector();
      DeserializationConfig config = context.getConfig();
      type =
          field.refined(
              part,
              context,
              (member, of) -> annotations.refineDeserializationType(config, member, of));
      property = field.seenBy(part, type, context);
      ValueDeserializer<?> own = null;
      if (part == Part.VALUE && field.container != null) {
        own =
            context.deserializerInstance(
                field.container, annotations.findContentDeserializer(config, field.container));
        own = findConvertingContentDeserializer(context, property, own);
      }
      values =
          own == null
              ? context.findContextualValueDeserializer(type, property)
              : context.handleSecondaryContextualization(own, property, type);
      TypeDeserializer typing =
          part == Part.VALUE && property != null && field.rules.typesValues()
              ? context.findPropertyContentTypeDeserializer(property.getType(), field.container)
              : context.findTypeDeserializer(type);
      types = typing == null ? null : typing.forProperty(property);
      nulls = part == Part.VALUE ? findContentNullProvider(context, property, values) : values;
    }

    KeyDeserializer names(DeserializationContext context) {
      KeyDeserializer found = names;
      if (found == null) {
        found = context.keyDeserializerInstance(field.container, keyReader(context));
        if (found == null) {
          found = context.findKeyDeserializer(type, property);
        } else if (found instanceof ContextualKeyDeserializer contextual) {
          found = contextual.createContextual(context, property);
        }
        names = found;
      }
      return found;
    }
  }

  private final class Input extends JsonInput {
    private final JsonParser parser;
    private final DeserializationContext context;

    Input(JsonParser parser, DeserializationContext context) {
      super(field.rules);
      this.parser = parser;
      this.context = context;
    }

    JacksonException withEntryIndex(JacksonException refusal) {
      if (entryIndex >= 0) {
        refusal.prependPath(List.class, entryIndex);
      }
      return refusal;
    }

    private PartReader reader(Part part) {
      return (heedsField ? Jackson3Reader.this : withoutField).reader(part, context);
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
    void skipValue() {
      parser.skipChildren();
    }

    @Override
    @Nullable Object bind(Part part, Watcher watcher) {
      PartReader reader = reader(part);
      Object read = null;
      if (part == Part.NAME) {
        return reader.names(context).deserializeKey(text(), context);
      } else if (!at(Token.NULL)) {
        read =
            reader.types == null
                ? reader.values.deserialize(parser, context)
                : reader.values.deserializeWithType(watched(watcher), context, reader.types);
      }
      return read != null ? read : reader.nulls.getNullValue(context);
    }

    private JsonParser watched(Watcher watcher) {
      return new JsonParserDelegate(parser) {
        @Override
        public JsonToken nextToken() {
          JsonToken next = super.nextToken();
          try {
            watcher.stepped();
          } catch (IOException cause) {
            throw JacksonIOException.construct(cause);
          }
          return next;
        }
      };
    }

    @Override
    Class<?> classOf(Part part) {
      return reader(part).type.getRawClass();
    }

    @Override
    Class<?> readerOf(Part part, Class<?> type) {
      PartReader reader = reader(part);
      if (part == Part.NAME) {
        return reader.names(context).getClass();
      }
      return reader.types == null
          ? reader.values.getClass()
          : context.findNonContextualValueDeserializer(context.constructType(type)).getClass();
    }

    @Override
    @Nullable Class<?> mismatchedClass(Exception failure) {
      return failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
    }

    @Override
    String renamed(String name) {
      return field.renamed(name, context);
    }

    @Override
    @Nullable ZoneId zone() {
      return context.getConfig().hasExplicitTimeZone() ? context.getTimeZone().toZoneId() : null;
    }

    @Override
    int maxNumberLength() {
      return parser.streamReadConstraints().getMaxNumberLength();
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
      return context.getConfig().getDefaultTyper(field.shape) != null;
    }

    @Override
    boolean hasKeyReader() {
      return heedsField && keyReader(context) != null;
    }

    @Override
    boolean skipsNullValues() {
      return NullsConstantProvider.isSkipper(reader(Part.VALUE).nulls);
    }
  }
}
