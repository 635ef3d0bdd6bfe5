package io.sheaf.stored;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.List;
import java.util.TimeZone;

/** A mapper of Jackson 2. */
record Mapper2(JsonMapper mapper, Class<?> view) implements Mapper {
  @Override
  public String version() {
    return mapper.version().toString();
  }

  @Override
  public String write(Object value) throws IOException {
    return mapper.writerWithView(view).writeValueAsString(value);
  }

  @Override
  public String write(Object value, Type declared) throws IOException {
    return mapper
        .writerWithView(view)
        .forType(mapper.constructType(declared))
        .writeValueAsString(value);
  }

  @Override
  public Object read(String json, Type type) throws IOException {
    return reader(type).readValue(json);
  }

  @Override
  public Object readThroughTree(String json, Type type) throws IOException {
    return mapper.treeToValue(mapper.readTree(json), mapper.constructType(type));
  }

  @Override
  public Object update(Object target, String json, Type type) throws IOException {
    return reader(type).withValueToUpdate(target).readValue(json);
  }

  @Override
  public Class<? extends Exception> failure() {
    return JacksonException.class;
  }

  private ObjectReader reader(Type type) {
    return mapper.readerWithView(view).forType(mapper.constructType(type));
  }

  static Mapper.Builder builder() {
    return new Settings();
  }

  private static final class Settings implements Mapper.Builder {
    private final JsonFactory factory = new JsonFactory();
    private final JsonMapper.Builder builder = JsonMapper.builder(factory);
    private Class<?> view;
    private boolean hasTimeModule;

    @Override
    public void enable(String feature) {
      checkArgument(
          Mapper.with(MapperFeature.values(), feature, builder::enable)
              || Mapper.with(SerializationFeature.values(), feature, builder::enable)
              || Mapper.with(DeserializationFeature.values(), feature, builder::enable)
              || Mapper.with(StreamReadFeature.values(), feature, builder::enable)
              || Mapper.with(JsonWriteFeature.values(), feature, builder::enable),
          feature);
    }

    @Override
    public void disable(String feature) {
      checkArgument(
          Mapper.with(MapperFeature.values(), feature, builder::disable)
              || Mapper.with(SerializationFeature.values(), feature, builder::disable)
              || Mapper.with(DeserializationFeature.values(), feature, builder::disable),
          feature);
    }

    @Override
    public void include(Include inclusion) {
      builder.defaultPropertyInclusion(JsonInclude.Value.construct(inclusion, inclusion));
    }

    @Override
    public void include(Class<?> type, Include inclusion) {
      builder.withConfigOverride(
          type, each -> each.setInclude(JsonInclude.Value.construct(inclusion, inclusion)));
    }

    @Override
    public void name(String strategy) {
      builder.propertyNamingStrategy(
          (PropertyNamingStrategy) Mapper.constant(PropertyNamingStrategies.class, strategy));
    }

    @Override
    @SuppressWarnings("serial") // Never stored.
    public void nameByAccessor() {
      builder.propertyNamingStrategy(
          new PropertyNamingStrategy() {
            @Override
            public String nameForGetterMethod(
                MapperConfig<?> config, AnnotatedMethod accessor, String name) {
              return (accessor.getRawType().isPrimitive() ? accessor.getRawType() : "ref")
                  + "_"
                  + name;
            }
          });
    }

    @Override
    public void format(Class<?> type, String pattern) {
      builder.withConfigOverride(
          type, each -> each.setFormat(JsonFormat.Value.forPattern(pattern)));
    }

    @Override
    public void filter(String name, String hidden) {
      builder.filterProvider(
          new SimpleFilterProvider()
              .addFilter(name, SimpleBeanPropertyFilter.serializeAllExcept(hidden)));
    }

    @Override
    public void limitNumbersTo(int digits) {
      factory.setStreamReadConstraints(
          StreamReadConstraints.builder().maxNumberLength(digits).build());
    }

    @Override
    public void see(PropertyAccessor accessor, Visibility visibility) {
      builder.visibility(accessor, visibility);
    }

    @Override
    public void type(String typing, As place) {
      builder.activateDefaultTyping(
          BasicPolymorphicTypeValidator.builder()
              .allowIfSubType("io.sheaf.")
              .allowIfSubType("java.")
              .build(),
          DefaultTyping.valueOf(typing),
          place);
    }

    @Override
    public void mergeByDefault() {
      builder.defaultMergeable(true);
    }

    @Override
    public void useView() {
      view = SomeView.class;
    }

    @Override
    public void useTimeModule() {
      List<com.fasterxml.jackson.databind.Module> modules = JsonMapper.findModules();
      checkState(!modules.isEmpty(), "jackson-datatype-jsr310 is not on the class path");
      builder.addModules(modules);
      hasTimeModule = true;
    }

    @Override
    public void moveTimesTo(TimeZone zone) {
      builder.defaultTimeZone(zone);
    }

    @Override
    public void writeAs(Class<?> type, String text) {
      JsonSerializer<Object> own =
          new JsonSerializer<>() {
            @Override
            public void serialize(Object value, JsonGenerator out, SerializerProvider context)
                throws IOException {
              out.writeString(text);
            }
          };
      builder.addModule(new SimpleModule("own").addSerializer(type, own));
    }

    @Override
    public <T> void readAs(Class<T> type, T value) {
      JsonDeserializer<T> own =
          new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
              return value;
            }
          };
      builder.addModule(new SimpleModule("own " + type).addDeserializer(type, own));
    }

    @Override
    public Mapper build() {
      if (hasTimeModule) {
        return new Mapper2(builder.build(), view);
      }
      SimpleModule instants =
          new SimpleModule()
              .addSerializer(Instant.class, ToStringSerializer.instance)
              .addDeserializer(Instant.class, new InstantReader());
      return new Mapper2(builder.addModule(instants).build(), view);
    }
  }

  /** Stands in for the module that Jackson 2 needs for any {@code Instant}. */
  private static final class InstantReader extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return Instant.parse(parser.getText());
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
      return types.deserializeTypedFromScalar(parser, context);
    }
  }
}
