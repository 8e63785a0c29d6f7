package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.OperatorDef;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.SqlColumn;
import dev.fresnel.runtime.query.TextColumn;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class CustomOperator extends OperatorDef {
  public interface Body {
    Condition<?> apply(Use use, Environment environment) throws Exception;
  }

  public record Use(OperatorDef.OperatorOperands operands) {
    public <V> SqlColumn<Object, V> column() {
      return operands.column();
    }

    public TextColumn<Object> text() {
      return operands.textColumn();
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <V> @Nullable V operand() {
      return operands.<V>value();
    }
  }

  public CustomOperator(InputType<?> operand, Body body) {
    super(
        OperatorDef.of(
            operand.definition(),
            (operands, request) ->
                body.apply(new Use(operands), new Environment.OfRequest(request))));
  }
}
