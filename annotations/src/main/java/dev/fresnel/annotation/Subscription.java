package dev.fresnel.annotation;

import java.lang.annotation.*;

/** A field of the subscription root. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Subscription {}
