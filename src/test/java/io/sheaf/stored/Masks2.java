package io.sheaf.stored;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;

/** What the annotations in {@link Fields} name, for Jackson 2. */
final class Masks2 {
  private Masks2() {}

  static final class Writer extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeString("***");
    }
  }

  static final class Reader extends JsonDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      return "masked";
    }
  }

  static final class KeyWriter extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeFieldName("###");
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
