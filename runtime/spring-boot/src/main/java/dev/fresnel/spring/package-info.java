/** Completes and serves an API in Spring Boot. */
@NullMarked
package dev.fresnel.spring;

import org.jspecify.annotations.NullMarked;
