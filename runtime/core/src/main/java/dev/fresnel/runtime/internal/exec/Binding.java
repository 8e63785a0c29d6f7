package dev.fresnel.runtime.internal.exec;

import dev.fresnel.runtime.codegen.FieldDef;
import dev.fresnel.runtime.internal.input.InputField;
import dev.fresnel.runtime.internal.model.Guard;
import dev.fresnel.runtime.internal.value.ValueType;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Binding extends FieldDef {
  public interface Layer {
    void addTo(FieldDef field);
  }

  public Binding(FieldDef def) {
    super(def);
  }

  public Binding leaf(ValueType<?> type) {
    valueType(type);
    return this;
  }

  public Binding guard(Guard guard) {
    guard(guard.def());
    return this;
  }

  public Binding argument(InputField argument) {
    argument(argument.def());
    return this;
  }

  public Binding layer(Layer layer) {
    layer.addTo(this);
    return this;
  }

  @Override
  public Binding cost(int cost) {
    super.cost(cost);
    return this;
  }

  @Override
  public Binding sharedAs(String key) {
    super.sharedAs(key);
    return this;
  }

  @Override
  public Binding mutation() {
    super.mutation();
    return this;
  }

  @Override
  public Binding serial() {
    super.serial();
    return this;
  }
}
