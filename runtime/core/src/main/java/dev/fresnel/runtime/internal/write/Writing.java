package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.codegen.WriteActionDef;
import dev.fresnel.runtime.codegen.WriteRulesDef;
import dev.fresnel.runtime.internal.field.UserMethod;
import dev.fresnel.runtime.internal.input.Filler;
import dev.fresnel.runtime.internal.input.InputField;
import dev.fresnel.runtime.internal.input.InputType;
import dev.fresnel.runtime.internal.input.Place;
import dev.fresnel.runtime.internal.model.Entity;
import dev.fresnel.runtime.internal.model.Guard;
import dev.fresnel.runtime.internal.model.Table;
import java.util.Arrays;
import java.util.function.Supplier;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Writing {
  final WriteRulesDef def;

  public Writing(Table<?> table) {
    def = WriteRulesDef.of(table);
  }

  public Writing input(InputField field) {
    def.input(field.def());
    return this;
  }

  public Writing guard(String member, Guard guard) {
    def.guard(member, guard.def());
    return this;
  }

  public Writing fill(String component, Filler filler) {
    def.fill(component, filler.def());
    return this;
  }

  public Writing readOnly(String component) {
    def.readOnly(component);
    return this;
  }

  public Writing createdAt(String component) {
    def.createdAt(component);
    return this;
  }

  public Writing updatedAt(String component) {
    def.updatedAt(component);
    return this;
  }

  public Writing version(String component) {
    def.version(component);
    return this;
  }

  public Writing unique(String... components) {
    def.unique(components);
    return this;
  }

  public Writing refers(Supplier<Entity<?>> target, String... components) {
    def.foreignKey(() -> target.get().def(), components);
    return this;
  }

  public Writing morphs(Supplier<Entity<?>> target, String prefix) {
    def.morphKey(() -> target.get().def(), prefix);
    return this;
  }

  public Writing policy(String member, UserMethod method, Action... actions) {
    def.policy(
        member,
        method.def(),
        Arrays.stream(actions).map(Action::def).toArray(WriteActionDef[]::new));
    return this;
  }

  public <T> Writing validator(InputType.Check<T> check) {
    def.<T>validator((value, context) -> check.apply(value, new Place(context)));
    return this;
  }
}
