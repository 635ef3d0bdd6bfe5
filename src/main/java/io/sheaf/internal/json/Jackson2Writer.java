package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.TypeSerializerBase;
import com.fasterxml.jackson.databind.ser.BeanSerializerFactory;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes any {@link Writable} for Jackson 2. */
@SuppressWarnings("serial") // Never stored.
final class Jackson2Writer extends StdSerializer<Writable> implements ContextualSerializer {
  private static final ThreadLocal<Jackson2Field> SCOUTED = new ThreadLocal<>();

  private final Jackson2Field field;
  private final Map<Part, PartWriter> parts = new ConcurrentHashMap<>();

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson2Writer() {
    this(new Jackson2Field(TypeFactory.unknownType(), null));
  }

  private Jackson2Writer(Jackson2Field field) {
    super(Writable.class);
    this.field = field;
  }

  @Override
  public Jackson2Writer createContextual(SerializerProvider context, BeanProperty property) {
    Jackson2Field scouted = SCOUTED.get();
    SCOUTED.remove();
    return new Jackson2Writer(scouted != null ? scouted : new Jackson2Field(field.shape, property));
  }

  @Override
  public boolean isEmpty(SerializerProvider context, Writable shape) {
    return shape.isEmpty();
  }

  @Override
  public void serialize(Writable shape, JsonGenerator generator, SerializerProvider context)
      throws IOException {
    new Output(generator, context).write(shape);
  }

  @Override
  public void serializeWithType(
      Writable shape, JsonGenerator generator, SerializerProvider context, TypeSerializer types)
      throws IOException {
    if (types instanceof Report || field.rules.declinesClassName()) {
      serialize(shape, generator, context);
      return;
    }
    JsonToken start = shape.isArray() ? JsonToken.START_ARRAY : JsonToken.START_OBJECT;
    WritableTypeId id = types.writeTypePrefix(generator, types.typeId(shape, start));
    shape.writeContents(new Output(generator, context));
    types.writeTypeSuffix(generator, id);
  }

  /**
   * Finds out a shape's type arguments, which say what class names its keys and values need.
   * Jackson tells them to no serializer that an annotation names, but does tell a type resolver.
   * For the result of a {@code @JsonValue} of a final class, it calls {@code forProperty} and then,
   * at once, {@link #createContextual}; so the one leaves word for the other.
   */
  static final class Scout extends StdTypeResolverBuilder {
    @Override
    public TypeSerializer buildTypeSerializer(
        SerializationConfig config, JavaType shape, Collection<NamedType> subtypes) {
      return new Report(shape);
    }

    @Override
    public @Nullable TypeDeserializer buildTypeDeserializer(
        DeserializationConfig config, JavaType shape, Collection<NamedType> subtypes) {
      return null;
    }
  }

  private static final class Report extends TypeSerializerBase {
    private final JavaType shape;

    Report(JavaType shape) {
      super(null, null);
      this.shape = shape;
    }

    @Override
    public @Nullable TypeSerializer forProperty(BeanProperty property) {
      SCOUTED.set(new Jackson2Field(shape, property));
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
    private final @Nullable JsonSerializer<?> fixed;
    private final Map<Class<?>, JsonSerializer<?>> byClass = new ConcurrentHashMap<>();

    PartWriter(Part part, SerializerProvider context) throws IOException {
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
              ? BeanSerializerFactory.instance.findPropertyContentTypeSerializer(
                  property.getType(), config, field.container)
              : part == Part.NAME ? null : context.findTypeSerializer(type);
      types = typing == null ? null : typing.forProperty(property);
      fixed = forEveryClass(context);
    }

    private @Nullable JsonSerializer<?> forEveryClass(SerializerProvider context)
        throws IOException {
      if (part == Part.NAME) {
        JsonSerializer<?> own = context.serializerInstance(field.container, keyWriter(context));
        if (own != null) {
          return context.handleSecondaryContextualization(own, property);
        }
        return type.isJavaLangObject() ? null : context.findKeySerializer(type, property);
      }
      JsonSerializer<?> own =
          part == Part.VALUE && field.container != null
              ? findContextualConvertingSerializer(
                  context, property, findAnnotatedContentSerializer(context, property))
              : null;
      return own == null && isStatic(context)
          ? context.findContentValueSerializer(type, property)
          : own;
    }

    /** Whether the declared type counts, and not each value's class. */
    private boolean isStatic(SerializerProvider context) throws IOException {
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
    JsonSerializer<Object> of(Object value, SerializerProvider context) throws IOException {
      JsonSerializer<?> writer = fixed != null ? fixed : byClass.get(value.getClass());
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
      return (JsonSerializer<Object>) writer;
    }
  }

  private @Nullable Object keyWriter(SerializerProvider context) {
    AnnotatedMember member = field.container;
    return member == null ? null : context.getAnnotationIntrospector().findKeySerializer(member);
  }

  private final class Output extends JsonOutput {
    private final JsonGenerator generator;
    private final SerializerProvider context;
    private final boolean hasKeyWriter;

    Output(JsonGenerator generator, SerializerProvider context) {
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
    void text(String text) throws IOException {
      generator.writeString(text);
    }

    @Override
    void name(String name) throws IOException {
      generator.writeFieldName(name);
    }

    @Override
    void write(Part part, @Nullable Object value) throws IOException {
      PartWriter writer = writer(part);
      if (value == null && part == Part.NAME) {
        context
            .findNullKeySerializer(writer.type, writer.property)
            .serialize(null, generator, context);
      } else if (value == null) {
        context.defaultSerializeNull(generator);
      } else if (writer.types == null) {
        writer.of(value, context).serialize(value, generator, context);
      } else {
        writer.of(value, context).serializeWithType(value, generator, context, writer.types);
      }
    }

    @Override
    void keyAsText(Object key, String text) throws IOException {
      TypeSerializer types = writer(Part.KEY).types;
      if (types == null) {
        text(text);
      } else {
        WritableTypeId id =
            types.writeTypePrefix(generator, types.typeId(key, JsonToken.VALUE_STRING));
        text(text);
        types.writeTypeSuffix(generator, id);
      }
    }

    @Override
    Class<?> writerOf(Part part, Object value) throws IOException {
      return writer(part).of(value, context).getClass();
    }

    @Override
    @Nullable String textOf(Part part, Object value) throws IOException {
      TokenBuffer trial = context.bufferForValueConversion();
      trial.writeStartObject();
      writer(part).of(value, context).serialize(value, trial, context);
      JsonParser written = trial.asParser();
      written.nextToken();
      JsonToken first = written.nextToken();
      return first == JsonToken.FIELD_NAME || first == JsonToken.VALUE_STRING
          ? written.getText()
          : null;
    }

    @Override
    boolean cutsNanos(Class<?> time) throws IOException {
      Boolean nanos =
          findFormatFeature(
              context,
              writer(Part.KEY).property,
              time,
              JsonFormat.Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS);
      return nanos != null
          ? !nanos
          : !context.isEnabled(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS);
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
    private PartWriter writer(Part part) throws IOException {
      PartWriter writer = parts.get(part);
      if (writer == null) {
        writer = new PartWriter(part, context);
        parts.put(part, writer);
      }
      return writer;
    }
  }
}
