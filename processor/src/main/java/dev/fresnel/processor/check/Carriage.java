package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Carrying;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Works out how the values of a type travel to other processes, as events or through a cache. */
final class Carriage {
  private final Workspace workspace;
  private final Mark user;
  private final String from;
  private final Map<ClassName, List<Carrying.Part>> records = new TreeMap<>();

  private Carriage(Workspace workspace, Mark user, String from) {
    this.workspace = workspace;
    this.user = user;
    this.from = from;
  }

  static Carrying of(Ref type, Mark user, String from, Workspace workspace) {
    Carriage carriage = new Carriage(workspace, user, from);
    return new Carrying(carriage.value(type, Optional.empty()), carriage.records);
  }

  private Carrying.Value value(Ref type, Optional<JavaType> java) {
    if (type instanceof Ref.ListOf list) {
      if (java.filter(each -> !TypeMapper.isList(each)).isPresent()) {
        throw new Problem(user.site(), Message.NOT_CARRIED, user, java.get(), "a List or a Set");
      }
      return new Carrying.OfList(
          value(list.element(), java.map(JavaType::argument)),
          java.filter(each -> each.is("java.util.Set")).isPresent());
    }
    if (type instanceof Ref.Value value) {
      return new Carrying.OfLeaf(value.leaf());
    }
    JavaClass named = workspace.get(type.findClass().orElseThrow());
    return Hierarchy.isAbstract(named)
        ? new Carrying.OfFamily(
            workspace.hierarchy.concrete(named).stream().map(this::object).toList())
        : object(named);
  }

  private Carrying.OfObject object(JavaClass type) {
    workspace.access.requireReachable(type.name(), from, user.site());
    boolean stored = workspace.hierarchy.isStored(type);
    if (!stored && !type.is(JavaClass.Form.RECORD)) {
      throw new Problem(user.site(), Message.NOT_CARRIED, user, type, "a record or a table type");
    }
    if (!stored && records.putIfAbsent(type.name(), List.of()) == null) {
      records.put(
          type.name(),
          workspace.members.components(type).stream()
              .map(
                  component ->
                      new Carrying.Part(
                          component.name(),
                          component.type(),
                          value(
                              workspace.types.map(
                                  component.type(), component, TypeMapper.Position.STORED, from),
                              Optional.of(component.type().unwrapped()))))
              .toList());
    }
    return new Carrying.OfObject(type.name(), stored);
  }
}
