package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.CodecModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Works out how the values of a type travel to other processes, as events or through a cache. */
final class Carriage {
  private final Workspace workspace;
  private final AnnotationInfo user;
  private final String from;
  private final Map<ClassName, List<CodecModel.ComponentNode>> records = new TreeMap<>();

  private Carriage(Workspace workspace, AnnotationInfo user, String from) {
    this.workspace = workspace;
    this.user = user;
    this.from = from;
  }

  static CodecModel of(TypeRef type, AnnotationInfo user, String from, Workspace workspace) {
    Carriage carriage = new Carriage(workspace, user, from);
    return new CodecModel(carriage.value(type, Optional.empty()), carriage.records);
  }

  private CodecModel.CodecNode value(TypeRef type, Optional<JavaType> java) {
    if (type instanceof TypeRef.ListRef list) {
      if (java.filter(each -> !TypeMapper.isList(each)).isPresent()) {
        throw new CompileProblem(
            user.location(), ProblemMessage.NOT_CARRIED, user, java.get(), "a List or a Set");
      }
      return new CodecModel.ListNode(
          value(list.element(), java.map(JavaType::argument)),
          java.filter(each -> each.is("java.util.Set")).isPresent());
    }
    if (type instanceof TypeRef.LeafRef value) {
      return new CodecModel.LeafNode(value.leaf());
    }
    JavaClass named = workspace.get(type.findClass().orElseThrow());
    return Hierarchy.isAbstract(named)
        ? new CodecModel.AbstractTypeNode(
            workspace.hierarchy.concrete(named).stream().map(this::object).toList())
        : object(named);
  }

  private CodecModel.ObjectNode object(JavaClass type) {
    workspace.access.requireReachable(type.name(), from, user.location());
    boolean stored = workspace.hierarchy.isStored(type);
    if (!stored && !type.is(JavaClass.ClassKind.RECORD)) {
      throw new CompileProblem(
          user.location(), ProblemMessage.NOT_CARRIED, user, type, "a record or a table type");
    }
    if (!stored && records.putIfAbsent(type.name(), List.of()) == null) {
      records.put(
          type.name(),
          workspace.members.components(type).stream()
              .map(
                  component ->
                      new CodecModel.ComponentNode(
                          component.name(),
                          component.type(),
                          value(
                              workspace.types.map(
                                  component.type(), component, TypeMapper.Position.STORED, from),
                              Optional.of(component.type().unwrapped()))))
              .toList());
    }
    return new CodecModel.ObjectNode(type.name(), stored);
  }
}
