package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.write.TableWriteRules;
import dev.fresnel.internal.write.WriteOperation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The rules for writing one table, which hold for every input. Members have their Java names.
 *
 * <pre>{@code
 * WriteRulesDef.of(Book_Resolvers.TYPE).readOnly("bookId").unique("isbn")
 * }</pre>
 */
public final class WriteRulesDef {
  final TableWriteRules rules;

  private WriteRulesDef(TableWriteRules rules) {
    this.rules = rules;
  }

  public static WriteRulesDef of(TypeDef<?> table) {
    return new WriteRulesDef(new TableWriteRules(table.table()));
  }

  /** Sets how a component's value is transformed and validated. The field has its Java name. */
  public WriteRulesDef input(InputFieldDef component) {
    rules.input(component.field);
    return this;
  }

  /** Guards writes to a member, or to the whole table if the name is empty. */
  public WriteRulesDef guard(String member, GuardDef guard) {
    rules.guard(member, guard.guard);
    return this;
  }

  /** Adds a policy for some actions on a member, or on the whole table if the name is empty. */
  public WriteRulesDef policy(String member, MethodDef method, WriteActionDef... actions) {
    rules.policy(
        member,
        method.method,
        Arrays.stream(actions).map(each -> each.action).toArray(WriteOperation[]::new));
    return this;
  }

  /** Takes a new row's value of a component from the user's method. */
  public WriteRulesDef fill(String component, InputDef.FillLambda value) {
    rules.fill(component, InputDef.adapt(value));
    return this;
  }

  public WriteRulesDef readOnly(String component) {
    rules.readOnly(component);
    return this;
  }

  public WriteRulesDef createdAt(String component) {
    rules.createdAt(component);
    return this;
  }

  public WriteRulesDef updatedAt(String component) {
    rules.updatedAt(component);
    return this;
  }

  public WriteRulesDef version(String component) {
    rules.version(component);
    return this;
  }

  /** No two rows may have the same values in these components. */
  public WriteRulesDef unique(String... components) {
    rules.unique(false, components);
    return this;
  }

  /** Like {@link #unique}, but soft-deleted rows do not count. */
  public WriteRulesDef uniqueIgnoringTrashed(String... components) {
    rules.unique(true, components);
    return this;
  }

  /** The components must point at a row that the viewer may see. */
  public WriteRulesDef foreignKey(Supplier<? extends TypeDef<?>> target, String... components) {
    return foreignKey(target, List.of(), components);
  }

  /** The same, for a foreign key that points at other components than the target's key. */
  public WriteRulesDef foreignKey(
      Supplier<? extends TypeDef<?>> target, List<String> references, String... components) {
    rules.refers(
        () -> LinkErrors.follow(target).entity(), JoinSide.referenced(references), components);
    return this;
  }

  /** Like {@link #foreignKey}, for the components {@code <prefix>Id} and {@code <prefix>Type}. */
  public WriteRulesDef morphKey(Supplier<? extends TypeDef<?>> target, String prefix) {
    rules.morphs(() -> LinkErrors.follow(target).entity(), prefix);
    return this;
  }

  /** Validates each record as the mutation leaves it. */
  public <T> WriteRulesDef validator(CheckDef<T> check) {
    rules.<T>validator((value, path) -> check.apply(value, new ValidationContext(path)));
    return this;
  }

  /** Validates each embedded or JSON record that a mutation stores in a member. */
  public <V> WriteRulesDef recordValidator(String member, CheckDef<V> check) {
    rules.<V>recordValidator(
        member, (value, path) -> check.apply(value, new ValidationContext(path)));
    return this;
  }
}
