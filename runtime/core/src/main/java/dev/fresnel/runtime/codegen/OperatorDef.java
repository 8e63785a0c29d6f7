package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.input.CustomOperator;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.SqlColumn;
import dev.fresnel.runtime.query.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's filter operators.
 *
 * <pre>{@code
 * OperatorDef.of(
 *     InputDef.value(ValueDef.INT),
 *     (operands, request) -> Filters.longerThan(operands.textColumn(), operands.<Integer>value()))
 * }</pre>
 */
public class OperatorDef {
  /** A call of the user's method. */
  @FunctionalInterface
  public interface OperatorLambda {
    Condition<?> apply(OperatorOperands operands, RequestContext request) throws Exception;
  }

  /** The column that is filtered and the client's value, as the types that the method declares. */
  public static final class OperatorOperands {
    private final CustomOperator.Use operands;

    private OperatorOperands(CustomOperator.Use operands) {
      this.operands = operands;
    }

    public <V> SqlColumn<Object, V> column() {
      return operands.column();
    }

    public TextColumn<Object> textColumn() {
      return operands.text();
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // generated code declares the type
    public <V> @Nullable V value() {
      return operands.<V>operand();
    }
  }

  final CustomOperator operator;

  private OperatorDef(CustomOperator operator) {
    this.operator = operator;
  }

  /** Creates another view of the same operator. */
  protected OperatorDef(OperatorDef original) {
    this(original.operator);
  }

  public static OperatorDef of(InputDef<?> valueType, OperatorLambda lambda) {
    return new OperatorDef(
        new CustomOperator(
            valueType.type,
            (operands, environment) ->
                lambda.apply(new OperatorOperands(operands), new RequestContext(environment))));
  }
}
