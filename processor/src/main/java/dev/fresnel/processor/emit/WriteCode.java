package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.WritePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * The forms and table rules of a unit's generated mutations, each made once, when it is first
 * needed.
 */
final class WriteCode {
  private static final String HOLDER = "Forms_";

  private final WritePlan plan;
  private final CallCode calls;
  private final Map<Object, String> names = new HashMap<>();

  WriteCode(WritePlan plan, CallCode calls) {
    this.plan = plan;
    this.calls = calls;
    NameAllocator allocator = new NameAllocator();
    plan.tables()
        .keySet()
        .forEach(
            table ->
                names.put(
                    table,
                    allocator.newName(NamingRules.constant(table.simpleName()) + "_WRITING")));
    plan.mappings()
        .forEach(
            (id, form) ->
                names.put(
                    id,
                    allocator.newName(
                        NamingRules.constant(
                                NamingRules.isGraphQL(id) ? id : form.table().simpleName())
                            + "_FORM")));
  }

  CodeBlock form(String id) {
    return CodeBlock.of("$L.$N", HOLDER, name(id));
  }

  CodeBlock writing(ClassName table) {
    return CodeBlock.of("$L.$N", HOLDER, name(table));
  }

  /**
   * A class of its own, so that the tables which it names are not loaded with the unit's, perhaps
   * in a circle.
   */
  Optional<TypeSpec> holder() {
    TypeSpec.Builder holder =
        TypeSpec.classBuilder(HOLDER)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    plan.tables()
        .forEach(
            (table, rules) ->
                holder.addField(
                    Code.constant(
                        Rt.WRITING,
                        name(table),
                        Modifier.PRIVATE,
                        Code.chain(
                            CodeBlock.of("new $T($L)", Rt.WRITING, Code.typeOf(table)),
                            rules(table, rules)))));
    plan.mappings()
        .forEach(
            (id, form) ->
                holder.addField(
                    Code.constant(
                        Rt.FORM,
                        name(id),
                        Modifier.PRIVATE,
                        Code.chain(
                            CodeBlock.of("new $T($N)", Rt.FORM, name(form.table())),
                            form.fields().stream().map(this::slot).toList()))));
    return plan.tables().isEmpty() ? Optional.empty() : Optional.of(holder.build());
  }

  private String name(Object key) {
    return Objects.requireNonNull(names.get(key));
  }

  private CodeBlock slot(WritePlan.FieldMapping slot) {
    if (slot instanceof WritePlan.ColumnMapping column) {
      return CodeBlock.of(
          "$L($S, $S)", column.filled() ? "filled" : "column", column.field(), column.component());
    }
    if (slot instanceof WritePlan.InnerObjectMapping inner) {
      return CodeBlock.of(
          "$L($S, () -> $L)",
          inner.link() ? "link" : "inline",
          inner.field(),
          form(inner.mapping()));
    }
    WritePlan.RelationMapping nested = (WritePlan.RelationMapping) slot;
    return CodeBlock.of(
        "nested($S, $S, $T.$L,$W() -> $L, $L)",
        nested.path(),
        nested.relation(),
        Rt.ACTION,
        nested.action(),
        form(nested.mapping()),
        nested
            .link()
            .map(link -> CodeBlock.of("() -> $L", form(link)))
            .orElse(CodeBlock.of("null")));
  }

  private List<CodeBlock> rules(ClassName table, WritePlan.TableRules rules) {
    List<CodeBlock> steps = new ArrayList<>();
    rules
        .inputs()
        .forEach(
            input ->
                steps.add(
                    CodeBlock.of("input($L)", calls.input(input.javaName(), input, List.of()))));
    rules
        .guards()
        .forEach(
            (member, guards) ->
                guards.forEach(
                    guard -> steps.add(CodeBlock.of("guard($S, $L)", member, Code.guard(guard)))));
    rules
        .fillers()
        .forEach(
            (component, filler) ->
                steps.add(CodeBlock.of("fill($S, $L)", component, calls.rule(filler))));
    rules
        .managedColumns()
        .forEach((component, stamp) -> steps.add(CodeBlock.of("$L($S)", stamp, component)));
    rules
        .unique()
        .forEach(components -> steps.add(CodeBlock.of("unique($L)", Code.strings(components))));
    rules
        .references()
        .forEach(
            each ->
                steps.add(
                    CodeBlock.of(
                        "$L(() -> $L, $L)",
                        each.morph() ? "morphs" : "refers",
                        Code.typeOf(each.target()),
                        Code.strings(each.components()))));
    rules
        .policies()
        .forEach(
            each ->
                steps.add(
                    CodeBlock.of(
                        "policy($L)",
                        Code.list(
                            Stream.concat(
                                    Stream.of(
                                        CodeBlock.of("$S", each.member()),
                                        calls.userMethod(each.call())),
                                    each.actions().stream()
                                        .map(action -> CodeBlock.of("$T.$L", Rt.ACTION, action)))
                                .toList()))));
    rules
        .validator()
        .ifPresent(
            validator ->
                steps.add(CodeBlock.of("<$T>validator($L)", table, calls.validator(validator))));
    return steps;
  }
}
