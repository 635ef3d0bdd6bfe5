package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import tools.jackson.databind.jsontype.impl.TypeSerializerBase;
import tools.jackson.databind.ser.std.StdSerializer;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.TokenBuffer;

/** Writes any {@link Writable} for Jackson 3. */
final class Jackson3Writer extends StdSerializer<Writable> {
  private final Jackson3Field field;
  private final Map<Part, PartWriter> parts = new ConcurrentHashMap<>();

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson3Writer() {
    this(new Jackson3Field(TypeFactory.unknownType(), null));
  }

  private Jackson3Writer(Jackson3Field field) {
    super(Writable.class);
    this.field = field;
  }

  @Override
  public Jackson3Writer createContextual(SerializationContext context, BeanProperty property) {
    Jackson3Field scouted = (Jackson3Field) context.getAttribute(Scout.class);
    context.setAttribute(Scout.class, null);
    return new Jackson3Writer(scouted != null ? scouted : new Jackson3Field(field.shape, property));
  }

  @Override
  public boolean isEmpty(SerializationContext context, Writable shape) {
    return shape.isEmpty();
  }

  @Override
  public void serialize(Writable shape, JsonGenerator generator, SerializationContext context) {
    unchecked(() -> new Output(generator, context).write(shape));
  }

  @Override
  public void serializeWithType(
      Writable shape, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
    if (types instanceof Report || field.rules.declinesClassName()) {
      serialize(shape, generator, context);
      return;
    }
    JsonToken start = shape.isArray() ? JsonToken.START_ARRAY : JsonToken.START_OBJECT;
    WritableTypeId id = types.writeTypePrefix(generator, context, types.typeId(shape, start));
    unchecked(() -> shape.writeContents(new Output(generator, context)));
    types.writeTypeSuffix(generator, context, id);
  }

  private static void unchecked(JsonOutput.Contents contents) {
    try {
      contents.write();
    } catch (IOException cause) {
      throw JacksonIOException.construct(cause);
    }
  }

  /** What {@link Jackson2Writer.Scout} is for Jackson 2. */
  static final class Scout extends StdTypeResolverBuilder {
    @Override
    public TypeSerializer buildTypeSerializer(
        SerializationContext context, JavaType shape, Collection<NamedType> subtypes) {
      return new Report(shape);
    }

    @Override
    public @Nullable TypeDeserializer buildTypeDeserializer(
        DeserializationContext context, JavaType shape, Collection<NamedType> subtypes) {
      return null;
    }
  }

  private static final class Report extends TypeSerializerBase {
    private final JavaType shape;

    @SuppressWarnings("deprecation") // Its successor needs Jackson 3.2.
    Report(JavaType shape) {
      super(null, null);
      this.shape = shape;
    }

    @Override
    public @Nullable TypeSerializer forProperty(
        SerializationContext context, BeanProperty property) {
      context.setAttribute(Scout.class, new Jackson3Field(shape, property));
      return null;
    }

    @Override
    public JsonTypeInfo.As getTypeInclusion() {
      return JsonTypeInfo.As.EXISTING_PROPERTY;
    }
  }

  /** Picks the serializers of a part as Jackson does for the elements of a list. */
  private final class PartWriter {
    final Part part;
    final JavaType type;
    final @Nullable BeanProperty property;
    final @Nullable TypeSerializer types;
    private final @Nullable ValueSerializer<?> fixed;
    private final Map<Class<?>, ValueSerializer<?>> byClass = new ConcurrentHashMap<>();

    PartWriter(Part part, SerializationContext context) {
      this.part = part;
      AnnotationIntrospector annotations = context.getAnnotationIntrospector();
      SerializationConfig config = context.getConfig();
      type =
          field.refined(
              part,
              context,
              (member, of) -> annotations.refineSerializationType(config, member, of));
      property = field.seenBy(part, type, context);
      TypeSerializer typing =
          part == Part.VALUE && property != null && field.rules.typesValues()
              ? config
                  .getTypeResolverProvider()
                  .findPropertyContentTypeSerializer(context, field.container, property.getType())
              : part == Part.NAME ? null : context.findTypeSerializer(type);
      types = typing == null ? null : typing.forProperty(context, property);
      fixed = forEveryClass(context);
    }

    private @Nullable ValueSerializer<?> forEveryClass(SerializationContext context) {
      if (part == Part.NAME) {
        ValueSerializer<?> own = context.serializerInstance(field.container, keyWriter(context));
        if (own != null) {
          return context.handleSecondaryContextualization(own, property);
        }
        return type.isJavaLangObject() ? null : context.findKeySerializer(type, property);
      }
      ValueSerializer<?> own =
          part == Part.VALUE && field.container != null
              ? findContextualConvertingSerializer(
                  context, property, findAnnotatedContentSerializer(context, property))
              : null;
      return own == null && isStatic(context)
          ? context.findContentValueSerializer(type, property)
          : own;
    }

    /** Whether the declared type counts, and not each value's class. */
    private boolean isStatic(SerializationContext context) {
      JsonSerialize given = property == null ? null : property.getAnnotation(JsonSerialize.class);
      boolean asked =
          context.isEnabled(MapperFeature.USE_STATIC_TYPING)
              || (given != null && given.typing() == JsonSerialize.Typing.STATIC)
              || field.isRefined(part, type)
              || type.useStaticType();
      return type.isPrimitive()
          || (asked && !type.isJavaLangObject() && context.findTypeSerializer(type) == null);
    }

    @SuppressWarnings("unchecked") // It is the one for this value.
    ValueSerializer<Object> of(Object value, SerializationContext context) {
      ValueSerializer<?> writer = fixed != null ? fixed : byClass.get(value.getClass());
      if (writer == null) {
        JavaType actual =
            type.hasGenericTypes()
                ? context.constructSpecializedType(type, value.getClass())
                : context.constructType(value.getClass());
        writer =
            part == Part.NAME
                ? context.findKeySerializer(actual, property)
                : context.findContentValueSerializer(actual, property);
        byClass.put(value.getClass(), writer);
      }
      return (ValueSerializer<Object>) writer;
    }
  }

  private @Nullable Object keyWriter(SerializationContext context) {
    AnnotatedMember member = field.container;
    return member == null
        ? null
        : context.getAnnotationIntrospector().findKeySerializer(context.getConfig(), member);
  }

  private final class Output extends JsonOutput {
    private final JsonGenerator generator;
    private final SerializationContext context;
    private final boolean hasKeyWriter;

    Output(JsonGenerator generator, SerializationContext context) {
      super(field.rules);
      this.generator = generator;
      this.context = context;
      hasKeyWriter = keyWriter(context) != null;
    }

    @Override
    void array(Contents elements) throws IOException {
      generator.writeStartArray();
      elements.write();
      generator.writeEndArray();
    }

    @Override
    void object(Contents properties) throws IOException {
      generator.writeStartObject();
      properties.write();
      generator.writeEndObject();
    }

    @Override
    void text(String text) {
      generator.writeString(text);
    }

    @Override
    void name(String name) {
      generator.writeName(name);
    }

    @Override
    void write(Part part, @Nullable Object value) {
      PartWriter writer = writer(part);
      if (value == null && part == Part.NAME) {
        context
            .findNullKeySerializer(writer.type, writer.property)
            .serialize(null, generator, context);
      } else if (value == null) {
        context.defaultSerializeNullValue(generator);
      } else if (writer.types == null) {
        writer.of(value, context).serialize(value, generator, context);
      } else {
        writer.of(value, context).serializeWithType(value, generator, context, writer.types);
      }
    }

    @Override
    void keyAsText(Object key, String text) {
      TypeSerializer types = writer(Part.KEY).types;
      if (types == null) {
        text(text);
      } else {
        WritableTypeId id =
            types.writeTypePrefix(generator, context, types.typeId(key, JsonToken.VALUE_STRING));
        text(text);
        types.writeTypeSuffix(generator, context, id);
      }
    }

    @Override
    Class<?> writerOf(Part part, Object value) {
      return writer(part).of(value, context).getClass();
    }

    @Override
    @Nullable String textOf(Part part, Object value) {
      TokenBuffer trial = context.bufferForValueConversion();
      trial.writeStartObject();
      writer(part).of(value, context).serialize(value, trial, context);
      JsonParser written = trial.asParser();
      written.nextToken();
      JsonToken first = written.nextToken();
      return first == JsonToken.PROPERTY_NAME || first == JsonToken.VALUE_STRING
          ? written.getString()
          : null;
    }

    @Override
    boolean cutsNanos(Class<?> time) {
      Boolean nanos =
          findFormatFeature(
              context,
              writer(Part.KEY).property,
              time,
              JsonFormat.Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS);
      return nanos != null
          ? !nanos
          : !context.isEnabled(DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS);
    }

    @Override
    boolean hasKeyWriter() {
      return hasKeyWriter;
    }

    @Override
    String renamed(String name) {
      return field.renamed(name, context);
    }

    @Override
    boolean renamesExplicitNames() {
      return context.isEnabled(MapperFeature.ALLOW_EXPLICIT_PROPERTY_RENAMING);
    }

    /** Made when first needed, since a value's class may lead back to this very shape. */
    private PartWriter writer(Part part) {
      PartWriter writer = parts.get(part);
      if (writer == null) {
        writer = new PartWriter(part, context);
        parts.put(part, writer);
      }
      return writer;
    }
  }
}
