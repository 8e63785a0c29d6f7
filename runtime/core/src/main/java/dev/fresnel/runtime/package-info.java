/**
 * What an application uses to run a generated schema: requests, responses, viewers and settings.
 */
@NullMarked
package dev.fresnel.runtime;

import org.jspecify.annotations.NullMarked;
