package io.sheaf.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes what is {@link WrittenAsKey} for Jackson 2. Only Jackson 2 loads this class. */
final class Jackson2KeyWriter extends JsonSerializer<Object> implements ContextualSerializer {
  private final JavaType declared;

  /** Jackson calls this, and then {@link #createContextual}. */
  Jackson2KeyWriter() {
    this(TypeFactory.unknownType());
  }

  private Jackson2KeyWriter(JavaType declared) {
    this.declared = declared;
  }

  @Override
  public Jackson2KeyWriter createContextual(SerializerProvider context, BeanProperty property) {
    return new Jackson2KeyWriter(property.getType());
  }

  @Override
  public void serialize(Object key, JsonGenerator out, SerializerProvider context)
      throws IOException {
    JsonSerializer<Object> usual = usualWriter(key, context);
    String text = textOf(key, usual, context);
    if (text == null) {
      usual.serialize(key, out, context);
    } else {
      out.writeString(text);
    }
  }

  @Override
  public void serializeWithType(
      Object key, JsonGenerator out, SerializerProvider context, TypeSerializer types)
      throws IOException {
    JsonSerializer<Object> usual = usualWriter(key, context);
    String text = textOf(key, usual, context);
    if (text == null) {
      usual.serializeWithType(key, out, context, types);
    } else {
      WritableTypeId id = types.writeTypePrefix(out, types.typeId(key, JsonToken.VALUE_STRING));
      out.writeString(text);
      types.writeTypeSuffix(out, id);
    }
  }

  /** What the mapper would take for a property of the declared type. */
  private JsonSerializer<Object> usualWriter(Object key, SerializerProvider context)
      throws IOException {
    JavaType type =
        context.isEnabled(MapperFeature.USE_STATIC_TYPING) && !declared.isJavaLangObject()
            ? declared
            : context.constructSpecializedType(declared, key.getClass());
    return context.findPrimaryPropertySerializer(type, null);
  }

  private static @Nullable String textOf(
      Object key, JsonSerializer<?> usual, SerializerProvider context) {
    return JsonTimes.format(
        key,
        usual.getClass(),
        context.isEnabled(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS));
  }
}
