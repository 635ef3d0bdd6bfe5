package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;

/** An entry as Jackson writes it: {@code [key, value]}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"key", "value"})
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
public record JsonPair<K extends @Nullable Object, V extends @Nullable Object>(
    @AlwaysWritten @WrittenAsKey K key, @AlwaysWritten V value) {}
