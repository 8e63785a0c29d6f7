package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.source.GeneratedNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * The part of a resolver class that describes a table: its columns, its relations, and its record.
 */
record TableCode(
    TypeModel.ObjectModel type, TableModel storage, CallCode calls, MemberNames members) {

  private ClassName source() {
    return type.header().source();
  }

  void addTo(TypeSpec.Builder spec) {
    ClassName own = GeneratedNames.resolvers(source());
    List<CodeBlock> steps = new ArrayList<>(Code.guards(type.guards()));
    if (!storage.storedAs().equals(type.header().name())) {
      steps.add(CodeBlock.of("storedAs($S)", storage.storedAs()));
    }
    TypeName table = ParameterizedTypeName.get(Rt.TABLE, source());
    CodeBlock made =
        CodeBlock.of(
            "new $T($L)",
            table,
            Code.lines(
                List.of(
                    CodeBlock.of("$S", type.header().name()),
                    CodeBlock.of(
                        "new $T($S, $S)", Rt.TABLE_NAME, storage.schema(), storage.table()),
                    CodeBlock.of("$T::record", own),
                    CodeBlock.of("$T::components", own))));
    spec.addField(Code.constant(table, "TYPE", Modifier.PUBLIC, Code.chain(made, steps)));
    storage
        .columns()
        .forEach(
            column ->
                spec.addField(member(Rt.TABLE_COLUMN, column.valueType(), column, column(column))));
    storage
        .relations()
        .forEach(
            relation ->
                spec.addField(
                    member(Rt.TABLE_RELATION, relation.target(), relation, relation(relation))));
    storage
        .aggregates()
        .forEach(
            aggregate ->
                spec.addField(
                    member(
                        Rt.AGGREGATE,
                        aggregate.type().leaf().java(),
                        aggregate,
                        aggregate(aggregate))));

    spec.addMethod(record()).addMethod(components());
  }

  private FieldSpec member(ClassName kind, TypeName value, TableMemberModel facet, CodeBlock made) {
    return FieldSpec.builder(
            ParameterizedTypeName.get(kind, source(), value),
            members.internal(facet.name()),
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer("\n$>$>$L$<$<", made)
        .build();
  }

  private CodeBlock column(ColumnModel column) {
    CodeBlock value =
        CodeBlock.of(
            "$L$L", calls.constants().valueType(column.leaf()), column.array() ? ".array()" : "");
    CodeBlock made =
        CodeBlock.of(
            "TYPE.column($S, $S, $L,$W$L)",
            column.name(),
            column.column(),
            value,
            exposure(column.visibility()));
    return Code.chain(
        made,
        column.key()
            ? List.of(CodeBlock.of("key()"))
            : column.type().nullable() ? List.of(CodeBlock.of("orNull()")) : List.of());
  }

  private CodeBlock relation(RelationModel relation) {
    List<CodeBlock> steps = new ArrayList<>();
    if (relation.many()) {
      steps.add(CodeBlock.of("toMany()"));
    }
    if (!relation.order().isEmpty()) {
      steps.add(CodeBlock.of("orderBy($L)", Code.strings(relation.order())));
    }
    steps.addAll(scopes(relation.scopes()));
    return Code.chain(
        CodeBlock.of(
            "TYPE.$L($S, () -> $L,$W$L,$W$L)",
            relation.join() instanceof RelationModel.ThroughJoin ? "through" : "relation",
            relation.name(),
            Code.typeOf(relation.target()),
            route(relation.join()),
            exposure(relation.visibility())),
        steps);
  }

  private static CodeBlock route(RelationModel.JoinModel join) {
    if (join instanceof RelationModel.LinkTableJoin linked) {
      CodeBlock table =
          linked
              .record()
              .map(Code::typeOf)
              .orElse(CodeBlock.of("$T.link($S, $S)", Rt.TABLE, linked.schema(), linked.table()));
      return CodeBlock.of(
          "$T.linked(() -> $L,$W$L,$W$L)",
          Rt.ROUTE,
          table,
          side(linked.from(), linked.fromType()),
          side(linked.to(), linked.toType()));
    }
    if (join instanceof RelationModel.ThroughJoin through) {
      return CodeBlock.of("$T.of($L)", List.class, Code.strings(through.steps()));
    }
    List<String> names =
        join instanceof RelationModel.BelongsToJoin up
            ? up.components()
            : join instanceof RelationModel.HasJoin down
                ? down.components()
                : List.of(
                    join instanceof RelationModel.MorphToJoin to
                        ? to.prefix()
                        : ((RelationModel.MorphHasJoin) join).prefix());
    String kind =
        join instanceof RelationModel.BelongsToJoin
            ? "belongsTo"
            : join instanceof RelationModel.HasJoin
                ? "has"
                : join instanceof RelationModel.MorphToJoin ? "morphTo" : "morphed";
    return CodeBlock.of("$T.$L($L)", Rt.ROUTE, kind, Code.strings(names));
  }

  private static CodeBlock side(List<String> columns, String type) {
    return CodeBlock.of(
        "$T.columns($L)$L",
        Rt.SIDE,
        Code.strings(columns),
        type.isEmpty() ? "" : CodeBlock.of(".typedBy($S)", type));
  }

  private CodeBlock aggregate(AggregateModel aggregate) {
    return Code.chain(
        CodeBlock.of(
            "TYPE.aggregate($S, $L, $S,$W$L,$W$L)",
            aggregate.name(),
            FieldCode.summary(aggregate.function()),
            aggregate.relation(),
            calls.constants().valueType(aggregate.type().leaf()),
            exposure(aggregate.visibility())),
        scopes(aggregate.scopes()));
  }

  private List<CodeBlock> scopes(List<MethodCall> scopes) {
    return scopes.stream().map(scope -> CodeBlock.of("scope($L)", calls.rule(scope))).toList();
  }

  private static CodeBlock exposure(TableMemberModel.Visibility exposure) {
    CodeBlock.Builder code =
        exposure
            .field()
            .map(field -> CodeBlock.of("$T.as($S)", Rt.EXPOSURE, field))
            .orElse(CodeBlock.of("$T.HIDDEN", Rt.EXPOSURE))
            .toBuilder();
    Code.guards(exposure.guards()).forEach(guard -> code.add(".$L", guard));
    return code.add(
            exposure.hasPolicy() || !exposure.restriction().allowsAllSchemas() ? ".restrict()" : "")
        .build();
  }

  /** What says which rows a request reaches, if anything does. */
  Optional<CodeBlock> reach() {
    CodeBlock.Builder code = CodeBlock.builder();
    storage
        .discriminator()
        .ifPresent(column -> code.add("TYPE.reach().discriminator($S);\n", column));
    for (ColumnModel column : storage.columns()) {
      CodeBlock constant = CodeBlock.of("$N", members.internal(column.name()));
      if (column.softDelete()) {
        code.add("TYPE.reach().softDelete($L);\n", constant);
      }
      column
          .owner()
          .ifPresent(
              except ->
                  code.add(
                      "TYPE.reach().owner($L);\n",
                      except.isEmpty()
                          ? constant
                          : CodeBlock.of("$L, $L", constant, Code.strings(except))));
    }
    storage.rules().forEach(rule -> code.add("TYPE.reach().rule($L);\n", calls.rule(rule)));
    storage
        .linkWriteRules()
        .guards()
        .forEach(
            (member, guards) ->
                guards.forEach(
                    guard -> code.add("TYPE.writeGuard($S, $L);\n", member, Code.guard(guard))));
    if (storage.linkWriteRules().hasPolicy()) {
      code.add("TYPE.declarePolicy();\n");
    }
    return Optional.of(code.build()).filter(block -> !block.isEmpty());
  }

  private MethodSpec record() {
    List<CodeBlock> values =
        type.constructor().stream()
            .map(
                name ->
                    storage.columns().stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElseThrow())
            .map(
                column -> {
                  CodeBlock value = CodeBlock.of("row.get($N)", members.internal(column.name()));
                  // A class's getter may give an Optional, while its constructor takes the value.
                  return column.accessor().equals(column.name())
                      ? Code.wrapped(column.declared(), value)
                      : value;
                })
            .toList();
    return MethodSpec.methodBuilder("record")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(source())
        .addParameter(Rt.ROW, "row")
        .addCode("return new $T($L);\n", source(), Code.lines(values))
        .build();
  }

  private MethodSpec components() {
    List<CodeBlock> values =
        storage.columns().stream()
            .map(
                column ->
                    CodeBlock.of(
                        "value.$N()$L",
                        column.accessor(),
                        column.declared().isOptional() ? ".orElse(null)" : ""))
            .toList();
    return MethodSpec.methodBuilder("components")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(Object[].class)
        .addParameter(source(), "value")
        .addCode("return new $T[] {$L};\n", Object.class, Code.list(values))
        .build();
  }
}
