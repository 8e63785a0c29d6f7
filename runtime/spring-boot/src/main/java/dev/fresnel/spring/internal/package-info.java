/** Adapts Spring's transactions, security, metrics and MVC to Fresnel's hooks. */
@NullMarked
package dev.fresnel.spring.internal;

import org.jspecify.annotations.NullMarked;
