package dev.fresnel.runtime.internal.field;

import dev.fresnel.annotation.Paginate;
import dev.fresnel.runtime.SearchEngine;
import dev.fresnel.runtime.codegen.RowQueryDef;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Summary;
import dev.fresnel.runtime.internal.value.ValueType;
import dev.fresnel.runtime.query.Condition;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record ListField(RowQueryDef def) {
  public interface Scope {
    Condition<?> apply(Call call) throws Exception;
  }

  public ListField orderBy(String... clauses) {
    return new ListField(def.orderBy(clauses));
  }

  public ListField searchBy() {
    return new ListField(def.searchBy());
  }

  public ListField sortBy() {
    return new ListField(def.sortBy());
  }

  public ListField trashed() {
    return new ListField(def.trashed());
  }

  public ListField scope(Scope scope) {
    return new ListField(def.scope(call -> scope.apply(new Call(call))));
  }

  public ListField scope(String argument, Scope scope) {
    return new ListField(def.scopeIfPresent(argument, call -> scope.apply(new Call(call))));
  }

  public ListField scopeIf(String argument, Scope scope) {
    return new ListField(def.scopeIfTrue(argument, call -> scope.apply(new Call(call))));
  }

  public ListField filter(String argument, String component, String operator) {
    return new ListField(def.filter(argument, component, operator));
  }

  public ListField filter(
      String argument,
      String component,
      String operator,
      Function<Call, @Nullable Object> operand) {
    return new ListField(
        def.filter(argument, component, operator, call -> operand.apply(new Call(call))));
  }

  public ListField fullText(String argument, String language, String... components) {
    return new ListField(def.fullText(argument, language, components));
  }

  public ListField searchEngine(String argument, Function<Call, SearchEngine<?>> engine) {
    return new ListField(def.searchEngine(argument, call -> engine.apply(new Call(call))));
  }

  public ListField viewer(String component) {
    return new ListField(def.ofViewer(component));
  }

  public Binding list() {
    return new Binding(def.list());
  }

  public Binding byKey() {
    return new Binding(def.byKey());
  }

  public Binding only() {
    return new Binding(def.only());
  }

  public Binding first() {
    return new Binding(def.first());
  }

  public Binding one() {
    return new Binding(def.one());
  }

  public Binding pages(Paginate.Style style, int defaultSize, int maxSize) {
    return new Binding(def.pages(style, defaultSize, maxSize));
  }

  public Binding summary(Summary summary, ValueType<?> type) {
    return new Binding(def.aggregate(summary.def(), type));
  }
}
