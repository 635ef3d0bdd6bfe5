package io.sheaf.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerFactory;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.impl.NullsConstantProvider;
import com.fasterxml.jackson.databind.deser.impl.UnsupportedTypeDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads any {@link JsonShape} for Jackson 2. */
@SuppressWarnings("serial") // Never stored.
final class Jackson2Reader extends StdDeserializer<Object> implements ContextualDeserializer {
  private final Jackson2Field field;
  private final Map<Part, PartReader> parts = new ConcurrentHashMap<>();
  private final Jackson2Reader withoutField;

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson2Reader() {
    this(TypeFactory.unknownType(), null);
  }

  Jackson2Reader(JavaType shape, @Nullable BeanProperty property) {
    super(shape);
    field = new Jackson2Field(shape, property);
    withoutField = property == null ? this : new Jackson2Reader(shape, null);
  }

  @Override
  public Jackson2Reader createContextual(DeserializationContext context, BeanProperty property) {
    return new Jackson2Reader(context.getContextualType(), property);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    Input in = new Input(parser, context);
    try {
      return JsonInput.readerOf(field.shape.getRawClass()).read(in);
    } catch (IllegalArgumentException refusal) {
      throw in.withEntryIndex(
          MismatchedInputException.from(parser, field.shape, refusal.getMessage())
              .withCause(refusal));
    } catch (JsonMappingException refusal) {
      throw in.withEntryIndex(refusal);
    }
  }

  JsonField rules() {
    return field.rules;
  }

  /** Made when first needed, since a value's class may lead back to this very shape. */
  private PartReader reader(Part part, DeserializationContext context) throws IOException {
    PartReader reader = parts.get(part);
    if (reader == null) {
      reader = new PartReader(part, context);
      parts.put(part, reader);
    }
    return reader;
  }

  private @Nullable Object keyReader(DeserializationContext context) {
    AnnotatedMember member = field.container;
    return member == null ? null : context.getAnnotationIntrospector().findKeyDeserializer(member);
  }

  /** The deserializers of a part, picked as Jackson does for the elements of a list. */
  private final class PartReader {
    final JavaType type;
    final @Nullable BeanProperty property;
    final JsonDeserializer<?> values;
    final @Nullable TypeDeserializer types;
    final NullValueProvider nulls;
    private @Nullable KeyDeserializer names;

    PartReader(Part part, DeserializationContext context) throws IOException {
      AnnotationIntrospector annotations = context.getAnnotationIntrospector();
      DeserializationConfig config = context.getConfig();
      type =
          field.refined(
              part,
              context,
              (member, of) -> annotations.refineDeserializationType(config, member, of));
      property = field.seenBy(part, type, context);
      JsonDeserializer<?> own = null;
      if (part == Part.VALUE && field.container != null) {
        own =
            context.deserializerInstance(
                field.container, annotations.findContentDeserializer(field.container));
        own = findConvertingContentDeserializer(context, property, own);
      }
      values =
          own == null
              ? context.findContextualValueDeserializer(type, property)
              : context.handleSecondaryContextualization(own, property, type);
      TypeDeserializer typing =
          part == Part.VALUE && property != null && field.rules.typesValues()
              ? BeanDeserializerFactory.instance.findPropertyContentTypeDeserializer(
                  config, property.getType(), field.container)
              : context.getFactory().findTypeDeserializer(config, type);
      types = typing == null ? null : typing.forProperty(property);
      nulls = part == Part.VALUE ? findContentNullProvider(context, property, values) : values;
    }

    KeyDeserializer names(DeserializationContext context) throws IOException {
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

    JsonMappingException withEntryIndex(JsonMappingException refusal) {
      if (entryIndex >= 0) {
        refusal.prependPath(List.class, entryIndex);
      }
      return refusal;
    }

    private PartReader reader(Part part) throws IOException {
      return (heedsField ? Jackson2Reader.this : withoutField).reader(part, context);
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
    void skipValue() throws IOException {
      parser.skipChildren();
    }

    @Override
    @Nullable Object bind(Part part, Watcher watcher) throws IOException {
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
        public JsonToken nextToken() throws IOException {
          JsonToken next = super.nextToken();
          watcher.stepped();
          return next;
        }
      };
    }

    @Override
    Class<?> classOf(Part part) throws IOException {
      return reader(part).type.getRawClass();
    }

    @Override
    Class<?> readerOf(Part part, Class<?> type) throws IOException {
      PartReader reader = reader(part);
      if (part == Part.NAME) {
        try {
          return reader.names(context).getClass();
        } catch (InvalidDefinitionException noModuleForTimes) {
          return UnsupportedTypeDeserializer.class;
        }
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
    boolean skipsNullValues() throws IOException {
      return NullsConstantProvider.isSkipper(reader(Part.VALUE).nulls);
    }
  }
}
