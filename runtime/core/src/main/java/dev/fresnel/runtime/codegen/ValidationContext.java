package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.input.InputPath;
import dev.fresnel.runtime.Violations;
import org.jspecify.annotations.Nullable;

/**
 * Gives a generated validator call the request, and collects the violations of one input value.
 *
 * <pre>{@code
 * (value, context) -> Booking.validate(value, context, context.viewer())
 * }</pre>
 */
public class ValidationContext extends RequestContext implements Violations {
  final InputPath path;

  ValidationContext(InputPath path) {
    super(path.environment());
    this.path = path;
  }

  /** Creates another view of the same context. */
  protected ValidationContext(ValidationContext original) {
    this(original.path);
  }

  @Override
  public final void add(String field, String template, @Nullable Object... arguments) {
    path.add(field, template, arguments);
  }
}
