package io.sheaf.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A key or a bound. The mapper writes it, unless it is one of the {@link JsonTimes}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonSerialize(using = Jackson2KeyWriter.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3KeyWriter.class)
@interface WrittenAsKey {}
