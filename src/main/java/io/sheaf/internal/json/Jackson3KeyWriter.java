package io.sheaf.internal.json;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.type.TypeFactory;

/** Writes what is {@link WrittenAsKey} for Jackson 3. Only Jackson 3 loads this class. */
final class Jackson3KeyWriter extends ValueSerializer<Object> {
  private final JavaType declared;

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson3KeyWriter() {
    this(TypeFactory.unknownType());
  }

  private Jackson3KeyWriter(JavaType declared) {
    this.declared = declared;
  }

  @Override
  public Jackson3KeyWriter createContextual(SerializationContext context, BeanProperty property) {
    return new Jackson3KeyWriter(property.getType());
  }

  @Override
  public void serialize(Object key, JsonGenerator out, SerializationContext context) {
    ValueSerializer<Object> usual = usualWriter(key, context);
    String text = textOf(key, usual, context);
    if (text == null) {
      usual.serialize(key, out, context);
    } else {
      out.writeString(text);
    }
  }

  @Override
  public void serializeWithType(
      Object key, JsonGenerator out, SerializationContext context, TypeSerializer types) {
    ValueSerializer<Object> usual = usualWriter(key, context);
    String text = textOf(key, usual, context);
    if (text == null) {
      usual.serializeWithType(key, out, context, types);
    } else {
      WritableTypeId id =
          types.writeTypePrefix(out, context, types.typeId(key, JsonToken.VALUE_STRING));
      out.writeString(text);
      types.writeTypeSuffix(out, context, id);
    }
  }

  /** What the mapper would take for a property of the declared type. */
  private ValueSerializer<Object> usualWriter(Object key, SerializationContext context) {
    JavaType type =
        context.isEnabled(MapperFeature.USE_STATIC_TYPING) && !declared.isJavaLangObject()
            ? declared
            : context.constructSpecializedType(declared, key.getClass());
    return context.findPrimaryPropertySerializer(type, null);
  }

  private static @Nullable String textOf(
      Object key, ValueSerializer<?> usual, SerializationContext context) {
    return JsonTimes.format(
        key,
        usual.getClass(),
        context.isEnabled(DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS));
  }
}
