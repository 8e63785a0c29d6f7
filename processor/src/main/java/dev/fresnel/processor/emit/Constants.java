package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.NamingRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * The value types and instances that one generated class needs, each declared once, before all
 * else.
 */
final class Constants {
  private final NameAllocator names = new NameAllocator();
  private final Map<Object, FieldSpec> fields = new LinkedHashMap<>();
  private final Map<Object, String> methodNames = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  CodeBlock valueType(LeafType leaf) {
    if (leaf instanceof BuiltinScalar builtin) {
      return CodeBlock.of("$T.$L", Rt.SCALARS, builtin.name());
    }
    if (leaf instanceof LeafType.IdLeaf id) {
      return CodeBlock.of("$L.asId()", valueType(id.of()));
    }
    if (leaf instanceof LeafType.CustomScalar custom && custom.declared()) {
      return Code.typeOf((ClassName) custom.java());
    }
    TypeName type = ParameterizedTypeName.get(Rt.VALUE_TYPE, leaf.java());
    return leaf instanceof LeafType.CustomScalar custom
        ? constant(custom.codec(), leaf.graphQL() + "Scalar", type, () -> scalar(custom))
        : constant(
            leaf.java(),
            leaf.graphQL() + "Enum",
            type,
            () -> enumeration((LeafType.EnumLeaf) leaf));
  }

  CodeBlock scalar(LeafType.CustomScalar custom) {
    return custom
        .codec()
        .map(codec -> CodeBlock.of("$L.map(new $T())", valueType(custom.base()), codec))
        .orElseGet(
            () ->
                CodeBlock.of(
                    "$L.map($T::new, $T::$N)",
                    valueType(custom.base()),
                    custom.java(),
                    custom.java(),
                    custom.component()));
  }

  /** An instance that generated code makes. */
  CodeBlock instance(ClassName type, boolean anonymous) {
    return constant(
        List.of(type),
        type.simpleName() + "Instance",
        type,
        () -> CodeBlock.of(anonymous ? "new $T() {}" : "new $T()", type));
  }

  /** A call of a method that is written once, and may call itself. */
  CodeBlock method(Object key, String stem, TypeName result, Supplier<CodeBlock> body) {
    String name = methodNames.get(key);
    if (name == null) {
      name = names.newName(stem);
      methodNames.put(key, name);
      methods.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(result)
              .addCode(body.get())
              .build());
    }
    return CodeBlock.of("$N()", name);
  }

  /** Adds what has been asked for. It must come before the fields that use it. */
  void addTo(TypeSpec.Builder type) {
    type.addFields(fields.values()).addMethods(methods);
  }

  private CodeBlock constant(Object key, String stem, TypeName type, Supplier<CodeBlock> value) {
    FieldSpec field = fields.get(key);
    if (field == null) {
      String name = names.newName(NamingRules.constant(stem));
      field = Code.constant(type, name, Modifier.PRIVATE, value.get());
      fields.put(key, field);
    }
    return CodeBlock.of("$N", field);
  }

  private CodeBlock enumeration(LeafType.EnumLeaf values) {
    TypeName type = ParameterizedTypeName.get(Rt.ENUM_TYPE, values.java());
    boolean numbered = values.constants().get(0).stored() instanceof Integer;
    CodeBlock.Builder method =
        CodeBlock.builder()
            .addStatement(
                "$T type = $T.$L($S)",
                type,
                Rt.ENUM_TYPE,
                numbered ? "storedAsNumber" : "storedAsText",
                values.graphQL());
    for (LeafType.EnumLeaf.EnumConstant each : values.constants()) {
      CodeBlock stored = CodeBlock.of(numbered ? "$L" : "$S", each.stored());
      method.addStatement(
          each.graphQL()
              .map(
                  name ->
                      CodeBlock.of(
                          "type.value($T.$N, $S, $L)", values.java(), each.java(), name, stored))
              .orElse(CodeBlock.of("type.hidden($T.$N, $L)", values.java(), each.java(), stored)));
    }
    return method(
        values.java(),
        NamingRules.lowerCamel(values.graphQL()) + "Enum",
        type,
        method.addStatement("return type")::build);
  }
}
