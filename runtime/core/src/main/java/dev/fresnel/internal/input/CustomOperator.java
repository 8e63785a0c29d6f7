package dev.fresnel.internal.input;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.TextAttribute;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.SqlColumn;
import dev.fresnel.runtime.query.TextColumn;
import org.jspecify.annotations.Nullable;

/** One of the user's filter operators. */
public record CustomOperator(InputType<?> operand, OperatorBody body) {

  /** Calls the user's method. */
  @FunctionalInterface
  public interface OperatorBody {
    Condition<?> apply(Use use, RequestEnvironment environment) throws Exception;
  }

  /** The column and the operand, as the types that the user's method declares. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public record Use(RowAttribute<?, ?> subject, @Nullable Object value) {
    public <V> SqlColumn<Object, V> column() {
      return (SqlColumn<Object, V>) subject;
    }

    public TextColumn<Object> text() {
      return new TextAttribute<>((RowAttribute<Object, String>) subject);
    }

    public <V> @Nullable V operand() {
      return (V) value;
    }
  }

  public RowCondition<?> apply(RowAttribute<?, ?> subject, Object coerced, InputPath place) {
    Object value = operand.read(coerced, place);
    place.reading().finish();
    try {
      return RowCondition.of(body.apply(new Use(subject, value), place.environment()));
    } catch (Exception e) {
      throw FieldFailure.of(e).unchecked();
    }
  }
}
