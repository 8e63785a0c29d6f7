package dev.fresnel.runtime.internal.exec;

import dev.fresnel.runtime.codegen.SchemaDef;
import dev.fresnel.runtime.internal.input.CustomOperator;
import dev.fresnel.runtime.internal.model.ObjectType;
import dev.fresnel.runtime.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public abstract class Wiring extends SchemaDef {
  public Wiring() {}

  @Override
  public abstract @Nullable Binding field(String type, String field);

  @Override
  public abstract @Nullable ObjectType<?> type(String name);

  @Override
  public abstract @Nullable AbstractType abstractType(String name);

  @Override
  public abstract @Nullable ValueType<?> scalar(String name);

  @Override
  public abstract @Nullable CustomOperator operator(String name);
}
