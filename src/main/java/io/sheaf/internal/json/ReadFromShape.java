package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public type whose {@code @JsonCreator} takes its shape. With the creator alone, Jackson
 * would not tell the shape of the annotations on the user's field, and would skip the JSON in
 * silence when it updates an instance.
 *
 * <p>The public types carry no annotation with arguments, since that would make javac warn users
 * who compile without Jackson.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Creator.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Creator.class)
public @interface ReadFromShape {}
