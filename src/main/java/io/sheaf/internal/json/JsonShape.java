package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that stands for a public type in JSON; docs/formats.md describes the shapes.
 *
 * <p>Jackson writes a shape by its annotations, but Sheaf reads it token by token, from a {@link
 * JsonInput}: no annotation stops a mapper from cutting a fraction off a key. The JVM drops an
 * annotation whose class is absent, so either major version of Jackson, or neither, may be present.
 * Default typing never names a shape, so their names are no stored format.
 *
 * <p>A public type reaches its shape through {@code @JsonValue} and {@code @JsonCreator}, which
 * yield to a user's own serializers. It carries no annotation with arguments, since that would make
 * javac warn users who compile without Jackson.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Reader.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
@interface JsonShape {}
