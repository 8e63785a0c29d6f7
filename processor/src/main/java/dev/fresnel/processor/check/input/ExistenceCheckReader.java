package dev.fresnel.processor.check.input;

import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.Unique;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.InputCheckModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;

/** Reads {@code @Exists} and {@code @Unique} on an argument or input field. */
record ExistenceCheckReader(
    ClassLookup classLookup, TypeHierarchy hierarchy, ColumnReader columnReader) {

  /** Adds the annotation's check to the reader of a member. */
  ArgumentModel.ValueReader addCheck(
      ArgumentModel.ValueReader reader, AnnotationInfo annotation, JavaMember member) {
    SourceLocation location = member.location();
    JavaClass table =
        classLookup.get(
            annotation
                .className("of")
                .orElseThrow(
                    () ->
                        new CompileProblem(
                            location, InvalidValueMessage.LOOKUP_WITHOUT_TABLE, annotation)));
    hierarchy.requireStored(table, annotation, location);
    if (TypeHierarchy.isAbstract(table)
        || (annotation.is(Unique.class) && !annotation.list("with", String.class).isEmpty())) {
      throw new CompileProblem(location, InvalidValueMessage.LOOKUP_TOO_COMPLEX, annotation);
    }
    if (annotation.string().isEmpty() && !annotation.is(Unique.class)) {
      columnReader.requireKey(table, annotation, location, "name the component to look in");
    }
    String name =
        !annotation.string().isEmpty()
            ? annotation.string()
            : annotation.is(Unique.class) ? member.name() : columnReader.key(table).get(0).name();
    ColumnModel column = columnReader.requireInAllTypes(table, name, annotation, location);
    boolean ignoresTrashed = annotation.is(Unique.class) && annotation.flag("ignoreTrashed");
    if (ignoresTrashed) {
      columnReader.requireSoftDelete(table, "@Unique(ignoreTrashed = true)", location);
    }
    int depth = 0;
    JavaType value = member.type().unwrapped();
    for (; TypeMapper.isList(value); value = value.argument()) {
      depth++;
    }
    if (!column.comparable() || !value.boxed().equals(column.valueType())) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          member.name(),
          column.declared().unwrapped() + ", as " + table + "." + name + " is",
          value);
    }
    return ValueReaders.applyAtDepth(
        reader,
        depth,
        before ->
            new ArgumentModel.CheckStep(
                before,
                new InputCheckModel.RowExistenceCheck(
                    annotation.is(Exists.class), table.name(), name, ignoresTrashed)));
  }
}
