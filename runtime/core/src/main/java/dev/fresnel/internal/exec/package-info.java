/**
 * Plans an operation and resolves it level by level, one field for a whole batch of parents at a
 * time.
 */
@NullMarked
package dev.fresnel.internal.exec;

import org.jspecify.annotations.NullMarked;
