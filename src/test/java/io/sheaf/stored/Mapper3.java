package io.sheaf.stored;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonTypeInfo.As;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import java.lang.reflect.Type;
import java.util.TimeZone;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** A mapper of Jackson 3. */
record Mapper3(JsonMapper mapper, Class<?> view) implements Mapper {
  @Override
  public String version() {
    return mapper.version().toString();
  }

  @Override
  public String write(Object value) {
    return mapper.writerWithView(view).writeValueAsString(value);
  }

  @Override
  public String write(Object value, Type declared) {
    return mapper
        .writerWithView(view)
        .forType(mapper.constructType(declared))
        .writeValueAsString(value);
  }

  @Override
  public Object read(String json, Type type) {
    return reader(type).readValue(json);
  }

  @Override
  public Object readThroughTree(String json, Type type) {
    return mapper.treeToValue(mapper.readTree(json), mapper.constructType(type));
  }

  @Override
  public Object update(Object target, String json, Type type) {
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
    private JsonMapper.Builder builder = JsonMapper.builder();
    private Class<?> view;

    @Override
    public void enable(String feature) {
      checkArgument(
          Mapper.with(MapperFeature.values(), feature, builder::enable)
              || Mapper.with(SerializationFeature.values(), feature, builder::enable)
              || Mapper.with(DeserializationFeature.values(), feature, builder::enable)
              || Mapper.with(DateTimeFeature.values(), feature, builder::enable)
              || Mapper.with(EnumFeature.values(), feature, builder::enable)
              || Mapper.with(StreamReadFeature.values(), feature, builder::enable)
              || Mapper.with(JsonWriteFeature.values(), feature, builder::enable),
          feature);
    }

    @Override
    public void disable(String feature) {
      checkArgument(
          Mapper.with(MapperFeature.values(), feature, builder::disable)
              || Mapper.with(SerializationFeature.values(), feature, builder::disable)
              || Mapper.with(DateTimeFeature.values(), feature, builder::disable)
              || Mapper.with(DeserializationFeature.values(), feature, builder::disable),
          feature);
    }

    @Override
    public void include(Include inclusion) {
      builder.changeDefaultPropertyInclusion(
          old -> JsonInclude.Value.construct(inclusion, inclusion));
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
      var limits = StreamReadConstraints.builder().maxNumberLength(digits).build();
      builder = JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build());
    }

    @Override
    public void see(PropertyAccessor accessor, Visibility visibility) {
      builder.changeDefaultVisibility(old -> old.withVisibility(accessor, visibility));
    }

    @Override
    public void type(String typing, As place) {
      builder.activateDefaultTyping(
          BasicPolymorphicTypeValidator.builder()
              .allowIfSubType("io.sheaf.")
              .allowIfSubType("java.")
              .build(),
          // The widest that Jackson 3 has.
          typing.equals("EVERYTHING")
              ? DefaultTyping.NON_FINAL_AND_ENUMS
              : DefaultTyping.valueOf(typing),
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
    public void useTimeModule() {}

    @Override
    public void moveTimesTo(TimeZone zone) {
      builder.defaultTimeZone(zone);
    }

    @Override
    public void writeAs(Class<?> type, String text) {
      ValueSerializer<Object> own =
          new ValueSerializer<>() {
            @Override
            public void serialize(Object value, JsonGenerator out, SerializationContext context) {
              out.writeString(text);
            }
          };
      builder.addModule(new SimpleModule("own").addSerializer(type, own));
    }

    @Override
    public <T> void readAs(Class<T> type, T value) {
      ValueDeserializer<T> own =
          new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
              return value;
            }
          };
      builder.addModule(new SimpleModule("own " + type).addDeserializer(type, own));
    }

    @Override
    public Mapper build() {
      return new Mapper3(builder.build(), view);
    }
  }
}
