package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.model.Attribute;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.TextAttribute;
import dev.fresnel.runtime.internal.model.Where;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.SqlColumn;
import dev.fresnel.runtime.query.TextColumn;
import org.jspecify.annotations.Nullable;

/** One of the user's filter operators. */
public record CustomOperator(InputType<?> operand, Body body) {

  /** Calls the user's method. */
  @FunctionalInterface
  public interface Body {
    Condition<?> apply(Use use, Environment environment) throws Exception;
  }

  /** The column and the operand, as the types that the user's method declares. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public record Use(Attribute<?, ?> subject, @Nullable Object value) {
    public <V> SqlColumn<Object, V> column() {
      return (SqlColumn<Object, V>) subject;
    }

    public TextColumn<Object> text() {
      return new TextAttribute<>((Attribute<Object, String>) subject);
    }

    public <V> @Nullable V operand() {
      return (V) value;
    }
  }

  public Where<?> apply(Attribute<?, ?> subject, Object coerced, Place place) {
    Object value = operand.read(coerced, place);
    place.reading().finish();
    try {
      return Where.of(body.apply(new Use(subject, value), place.environment()));
    } catch (Exception e) {
      throw Failure.of(e).unchecked();
    }
  }
}
