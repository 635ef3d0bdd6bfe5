package io.sheaf.stored;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.util.StdConverter;

/** What the annotations in {@link Fields} name, for Jackson 3. */
final class Masks3 {
  private Masks3() {}

  static final class Writer extends ValueSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      out.writeString("***");
    }
  }

  static final class Reader extends ValueDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      return "masked";
    }
  }

  static final class KeyWriter extends ValueSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializationContext context) {
      out.writeName("###");
    }
  }

  static final class KeyReader extends KeyDeserializer {
    @Override
    public Object deserializeKey(String name, DeserializationContext context) {
      return "masked";
    }
  }

  static final class Initial extends StdConverter<String, String> {
    @Override
    public String convert(String text) {
      return text.charAt(0) + "/" + text.length();
    }
  }
}
