/**
 * Responses over time: subscriptions, their events, and the bounded buffer before each subscriber.
 */
@NullMarked
package dev.fresnel.internal.stream;

import org.jspecify.annotations.NullMarked;
