package dev.fresnel.internal.exec;

import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.input.InputField;
import dev.fresnel.internal.input.Reading;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A field's resolver, with all that stands around it. Generated code sets one up, and it does not
 * change after. From the outside in, a field runs: guards, its transaction, the reading of its
 * arguments, its layers (the last added first), its resolver.
 */
public final class Binding {

  /** What wraps a resolver, such as a policy or middleware. */
  public interface Layer {
    Resolver around(Resolver inner);

    /** Adds what the layer reads of the parents. */
    default void need(Needs needs) {}
  }

  private final List<RoleGuard> guards = new ArrayList<>();
  private final List<InputField> arguments = new ArrayList<>();
  private final List<Consumer<Needs>> needs = new ArrayList<>();
  private final Resolver source;
  private Resolver resolver;
  private @Nullable ValueType<?> leaf;
  private @Nullable TableColumn<?, ?> column;
  private @Nullable PageSize pageSize;
  private @Nullable String sharedAs;
  private int cost = 1;
  private boolean mutation;
  private boolean repeatable;
  private boolean writes;
  private boolean partial;
  private boolean serial;

  public Binding(Resolver resolver) {
    this.source = resolver;
    this.resolver = resolver;
  }

  /** The resolver without its layers. */
  public Resolver source() {
    return source;
  }

  /** The type of a field that returns scalars or enums. */
  public Binding leaf(ValueType<?> type) {
    leaf = type;
    return this;
  }

  /** Says that the resolver only reads this column, so a front may read it itself. */
  public Binding reads(TableColumn<?, ?> plain) {
    column = plain;
    return this;
  }

  public Binding needs(Consumer<Needs> more) {
    needs.add(more);
    return this;
  }

  public Binding paged(PageSize size) {
    pageSize = size;
    return this;
  }

  public Binding guard(RoleGuard guard) {
    guards.add(guard);
    column = null;
    return this;
  }

  public Binding argument(InputField argument) {
    arguments.add(argument);
    return this;
  }

  public Binding layer(Layer layer) {
    resolver = layer.around(resolver);
    column = null;
    return needs(layer::need);
  }

  public Binding cost(int own) {
    cost = own;
    return this;
  }

  /** Says that the resolver serves the parents of all types whose field has the same key. */
  public Binding sharedAs(String key) {
    sharedAs = key;
    return this;
  }

  @Nullable String sharedAs() {
    return sharedAs;
  }

  /** Runs the field in a transaction. */
  public Binding mutation() {
    mutation = true;
    return this;
  }

  /** Lets the transaction run again after a deadlock. */
  public Binding repeatable() {
    repeatable = true;
    return this;
  }

  /**
   * Says that the resolver adds violations of its own to those of the arguments, and throws them
   * all.
   *
   * @param keepsOmitted whether what is left out is kept
   */
  public Binding writes(boolean keepsOmitted) {
    writes = true;
    partial = keepsOmitted;
    return this;
  }

  Reading newReading(Call call) {
    return writes ? new Reading(call, partial).remembering() : new Reading(call, false);
  }

  /** Runs the fields below one after another. */
  public Binding serial() {
    serial = true;
    return this;
  }

  public @Nullable TableColumn<?, ?> column() {
    return column;
  }

  @Nullable ValueType<?> leaf() {
    return leaf;
  }

  @Nullable PageSize pageSize() {
    return pageSize;
  }

  int cost() {
    return cost;
  }

  boolean isSerial() {
    return serial;
  }

  List<InputField> arguments() {
    return arguments;
  }

  void need(Needs wanted) {
    needs.forEach(each -> each.accept(wanted));
  }

  Resolver.Pending start(Call call, List<Row> parents) {
    RoleGuard refusing = RoleGuard.refusing(guards, call.clearance());
    if (refusing != null) {
      boolean quiet = refusing.quiet() && !call.node().shape().nonNull();
      return Resolver.constant(
          parents, quiet ? null : Failure.of(Faults.denied(call.clearance(), call.coordinate())));
    }
    if (mutation && call.session().hasDatabase()) {
      return () ->
          Mutations.run(
              call,
              repeatable,
              () -> {
                List<? extends @Nullable Object> answers = run(call, parents).await();
                if (answers.get(0) instanceof Failure failure) {
                  throw failure.unchecked();
                }
                return answers;
              });
    }
    return run(call, parents);
  }

  private Resolver.Pending run(Call call, List<Row> parents) {
    if (!arguments.isEmpty() && !writes) {
      call.values();
    }
    return resolver.start(call, parents);
  }
}
