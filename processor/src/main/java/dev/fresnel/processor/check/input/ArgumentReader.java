package dev.fresnel.processor.check.input;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.StoredRecordFinder;
import dev.fresnel.processor.check.constraint.ConstraintReader;
import dev.fresnel.processor.check.method.MethodFinder;
import dev.fresnel.processor.check.method.ParameterBinder;
import dev.fresnel.processor.check.type.AccessChecker;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.InputCheckModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.StoredRecord;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads field arguments and input fields, with their transformers and constraints. */
public final class ArgumentReader {

  /** A transformer, which is either built in or a method of the user's. */
  private record Transformer(
      AnnotationInfo mark,
      JavaType from,
      JavaType to,
      UnaryOperator<ArgumentModel.ValueReader> after) {
    boolean isUsers() {
      return !mark.is(Trim.class) && !mark.is(EmptyToNull.class);
    }

    boolean keepsType() {
      return from.boxed().equals(to.boxed());
    }
  }

  private final ClassLookup classLookup;
  private final TypeHierarchy hierarchy;
  private final AccessChecker accessChecker;
  private final TypeMapper typeMapper;
  private final ColumnReader columnReader;
  private final ConstraintReader constraintReader;
  private final ParameterBinder.Factory parameterBinderFactory;
  private final MethodFinder methodFinder;
  private final Set<ClassName> readingRecords = new HashSet<>();

  public ArgumentReader(
      ClassLookup classLookup,
      TypeHierarchy hierarchy,
      AccessChecker accessChecker,
      TypeMapper typeMapper,
      ColumnReader columnReader,
      ConstraintReader constraintReader,
      ParameterBinder.Factory parameterBinderFactory,
      MethodFinder methodFinder) {
    this.classLookup = classLookup;
    this.hierarchy = hierarchy;
    this.accessChecker = accessChecker;
    this.typeMapper = typeMapper;
    this.columnReader = columnReader;
    this.constraintReader = constraintReader;
    this.parameterBinderFactory = parameterBinderFactory;
    this.methodFinder = methodFinder;
  }

  public ArgumentModel read(JavaMember member, String fromPackage) {
    return read(member, fromPackage, UnaryOperator.identity());
  }

  /**
   * Reads an argument.
   *
   * @param leaf adjusts the scalar that clients send, unless a transformer determines it
   */
  public ArgumentModel read(JavaMember member, String fromPackage, UnaryOperator<LeafType> leaf) {
    ArgumentModel argument = input(member, fromPackage, leaf, List.of(Exists.class, Unique.class));
    if (argument.required() && argument.docs().deprecation().isPresent()) {
      throw new CompileProblem(
          member.location(),
          ProblemMessage.MUST_BE_OPTIONAL,
          "@Deprecated",
          ", or give it a @Default");
    }
    // A schema that omits the argument does not apply its default either, so it must be
    // nullable.
    if (!argument.restriction().allowsAllSchemas() && !argument.type().nullable()) {
      throw new CompileProblem(member.location(), ProblemMessage.MUST_BE_OPTIONAL, "@OnlyIn", "");
    }
    if (argument.guards().stream().anyMatch(GuardModel::orNull)) {
      throw new CompileProblem(member.location(), InvalidValueMessage.GUARD_OR_NULL_ON_INPUT);
    }
    return argument;
  }

  /**
   * Reads a column as an input field. {@code @Unique} is left to the table's write rules, because
   * that check must ignore the row being updated.
   */
  public ArgumentModel column(JavaMember component, ColumnModel column, String fromPackage) {
    return column.record().isPresent()
        ? recordColumn(component, column)
        : input(component, fromPackage, leaf -> column.leaf(), List.of(Exists.class));
  }

  /**
   * A component that holds a record has only its constraints here, and its parts are read apart.
   */
  private ArgumentModel recordColumn(JavaMember component, ColumnModel column) {
    SourceLocation location = component.location();
    for (AnnotationInfo annotation : component.annotations()) {
      if (step(annotation, location.type().packageName(), location).isPresent()) {
        throw new CompileProblem(
            location,
            ProblemMessage.MISPLACED,
            annotation,
            "Put it on the components of the record.");
      }
    }
    JavaType declared = component.type().unwrapped();
    ArgumentModel.ValueReader any = new ArgumentModel.LeafReader(BuiltinScalar.JSON);
    ArgumentModel.ValueReader reader =
        withConstraints(
            TypeMapper.isList(declared) ? new ArgumentModel.ListReader(any, false) : any,
            component.annotations(),
            declared,
            0,
            location);
    return argument(component, column.type(), reader);
  }

  /** Returns the input of a record that a table stores, if that is the type or its element. */
  private Optional<TypeModel.InputModel> storedRecord(
      JavaMember member, JavaType type, String fromPackage) {
    StoredRecordFinder finder = columnReader.storedRecords();
    return finder
        .storable(type)
        .filter(record -> !member.has(Scalar.class) && finder.isStoredNear(record, fromPackage))
        .map(
            record -> {
              if (member.has(Default.class)) {
                throw new CompileProblem(
                    member.location(), ProblemMessage.CONFLICT, "The type " + record, "@Default");
              }
              if (!readingRecords.add(record.name())) {
                throw new CompileProblem(
                    member.location(), ProblemMessage.RECURSIVE_RECORD, record);
              }
              try {
                return new StoredRecordInputReader(
                        accessChecker,
                        new ValidatorReader(accessChecker, parameterBinderFactory, methodFinder),
                        (part, from) ->
                            input(part, from, UnaryOperator.identity(), List.of(Exists.class)))
                    .read(record, fromPackage, member.location());
              } finally {
                readingRecords.remove(record.name());
              }
            });
  }

  private ArgumentModel input(
      JavaMember member,
      String fromPackage,
      UnaryOperator<LeafType> leaf,
      List<Class<? extends Annotation>> probes) {
    SourceLocation location = member.location();
    accessChecker.requireSourceDetails(classLookup.get(location.type()), location);
    JavaType wanted = member.type().unwrapped();
    List<Transformer> steps =
        member.annotations().stream()
            .flatMap(annotation -> step(annotation, fromPackage, location).stream())
            .toList();
    // Walk the transformers backwards to find the type that the client must send.
    JavaType sent = wanted;
    List<Integer> depths = new ArrayList<>();
    // Constraints run after trimming and before the user's transformers, such as hashing. If a
    // transformer changes the type, they run after it, since they are declared on the final
    // type.
    int checkAt = steps.size();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Transformer step = steps.get(i);
      int depth = depthOf(step, sent, location);
      if (step.to().nullable() && !at(sent, depth).nullable()) {
        throw new CompileProblem(
            location,
            ProblemMessage.MUST_BE_NULLABLE,
            member.name(),
            step.mark() + " can make it so");
      }
      checkAt = checkAt == i + 1 && step.isUsers() && step.keepsType() ? i : checkAt;
      sent = replaced(sent, depth, step.from());
      depths.add(0, depth);
    }
    if (member.type().isOmittable() && member.has(Default.class)) {
      throw new CompileProblem(location, ProblemMessage.CONFLICT, "Omittable", "@Default");
    }
    Optional<TypeModel.InputModel> record = storedRecord(member, sent, fromPackage);
    TypeRef type =
        record.isPresent()
            ? recordType(record.get(), sent)
            : typeMapper.map(sent, member, TypeMapper.Position.INPUT, fromPackage);
    type = sent.name().equals(wanted.name()) ? type.withLeaf(leaf) : type;
    ArgumentModel.ValueReader reader = reader(type, sent, record);
    for (int i = 0; i <= steps.size(); i++) {
      reader =
          i == checkAt
              ? withConstraints(reader, member.annotations(), wanted, 0, location)
              : reader;
      reader =
          i < steps.size() ? applyAtDepth(reader, depths.get(i), steps.get(i).after()) : reader;
    }
    for (AnnotationInfo probe :
        probes.stream().flatMap(each -> member.consume(each).stream()).toList()) {
      reader = withExistenceCheck(reader, probe, member);
    }
    return argument(member, type, reader);
  }

  private ArgumentModel argument(
      JavaMember member, TypeRef type, ArgumentModel.ValueReader reader) {
    SourceLocation location = member.location();
    Optional<String> ifNull = constraintReader.nullViolationMessage(member.annotations());
    ArgumentModel argument =
        new ArgumentModel(
            TypeHierarchy.graphQLName(member, StoredRecord.lastStep(member.name())),
            member.name(),
            member.docs(),
            type,
            member.type(),
            ifNull.isPresent() ? new ArgumentModel.NotNullStep(reader, ifNull.get()) : reader,
            member.consume(Default.class).map(AnnotationInfo::string),
            AccessChecker.guards(member),
            accessChecker.restriction(member),
            location);
    // A default counts as sent, so a guard would reject clients that never sent the argument.
    if (argument.defaultValue().isPresent()
        && (!argument.guards().isEmpty() || member.has(WriteGuard.class))) {
      throw new CompileProblem(location, ProblemMessage.CONFLICT, "A guard", "@Default");
    }
    return argument;
  }

  private ArgumentModel.ValueReader withConstraints(
      ArgumentModel.ValueReader start,
      List<AnnotationInfo> annotations,
      JavaType type,
      int depth,
      SourceLocation location) {
    ArgumentModel.ValueReader reader =
        TypeMapper.isList(type)
            ? withConstraints(
                start, type.argument().annotations(), type.argument(), depth + 1, location)
            : start;
    if (depth > 0
        && type.nullable()
        && constraintReader.nullViolationMessage(annotations).isPresent()) {
      throw new CompileProblem(
          location, ProblemMessage.MUST_NOT_BE_NULLABLE, "An element that must not be null");
    }
    for (InputCheckModel check : constraintReader.read(annotations, type, location)) {
      reader = applyAtDepth(reader, depth, before -> new ArgumentModel.CheckStep(before, check));
    }
    return reader;
  }

  private ArgumentModel.ValueReader withExistenceCheck(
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
    return applyAtDepth(
        reader,
        depth,
        before ->
            new ArgumentModel.CheckStep(
                before,
                new InputCheckModel.RowExistenceCheck(
                    annotation.is(Exists.class), table.name(), name, ignoresTrashed)));
  }

  private Optional<Transformer> step(
      AnnotationInfo annotation, String fromPackage, SourceLocation location) {
    JavaType text = JavaType.of(BuiltinScalar.STRING.java());
    if (annotation.is(Trim.class) || annotation.is(EmptyToNull.class)) {
      String method = NamingRules.lowerCamel(annotation.consume().type().simpleName());
      return Optional.of(
          new Transformer(
              annotation,
              text,
              annotation.is(Trim.class) ? text : text.orNull(),
              before -> new ArgumentModel.BuiltinTransformStep(before, method)));
    }
    return (annotation.is(Transform.class)
            ? Optional.of(annotation.consume())
            : methodFinder.metaAnnotation(annotation, Transform.class))
        .map(
            transform -> {
              MethodFinder.FoundMethod handler =
                  methodFinder.handler(transform, "", fromPackage, location);
              JavaMember method = handler.method();
              if (method.parameters().isEmpty()
                  || method.type().category() == JavaType.Category.VOID) {
                throw new CompileProblem(
                    location,
                    ProblemMessage.INVALID_METHOD,
                    annotation,
                    handler,
                    "take the value first, and return the new one");
              }
              MethodCall call =
                  parameterBinderFactory
                      .create(fromPackage, location)
                      .attributesOf(annotation.consume())
                      .leading(MethodCall.Injected.SUBJECT)
                      .bind(handler);
              return new Transformer(
                  annotation,
                  method.parameters().get(0).type(),
                  method.type(),
                  before -> new ArgumentModel.TransformStep(before, call));
            });
  }

  /** Returns the list depth at which a transformer applies: 0 for the value, 1 for its elements. */
  private static int depthOf(Transformer step, JavaType wanted, SourceLocation location) {
    int depth = 0;
    for (JavaType type = wanted;
        !type.boxed().equals(step.to().boxed());
        type = type.argument(), depth++) {
      if (!TypeMapper.isList(type)) {
        throw new CompileProblem(
            location,
            ProblemMessage.WRONG_TYPE,
            "What " + step.mark() + " stands on",
            step.to(),
            wanted);
      }
    }
    return depth;
  }

  private static JavaType at(JavaType type, int depth) {
    return depth == 0 ? type : at(type.argument(), depth - 1);
  }

  private static JavaType replaced(JavaType type, int depth, JavaType other) {
    if (depth == 0) {
      return new JavaType(
          other.category(),
          other.boxed().equals(type.boxed()) ? type.name() : other.name(),
          other.arguments(),
          type.nullable(),
          type.annotations());
    }
    JavaType element = replaced(type.argument(), depth - 1, other);
    return new JavaType(
        type.category(),
        ParameterizedTypeName.get(type.raw().orElseThrow(), element.boxed()),
        List.of(element),
        type.nullable(),
        type.annotations());
  }

  private static TypeRef recordType(TypeModel.InputModel record, JavaType java) {
    return TypeMapper.isList(java)
        ? new TypeRef.ListRef(recordType(record, java.argument()), java.nullable())
        : new TypeRef.GeneratedRef(record.header().name(), java.nullable());
  }

  private static ArgumentModel.ValueReader reader(
      TypeRef type, JavaType java, Optional<TypeModel.InputModel> record) {
    if (type instanceof TypeRef.ListRef list) {
      return new ArgumentModel.ListReader(
          reader(list.element(), java.argument(), record), java.is("java.util.Set"));
    }
    if (record.isPresent()) {
      return new ArgumentModel.RecordBuilder(record.get());
    }
    return type instanceof TypeRef.LeafRef value
        ? new ArgumentModel.LeafReader(value.leaf())
        : new ArgumentModel.InputObjectReader(type.findClass().orElseThrow());
  }

  /** Applies a change to the value, or to its elements if no transformer has replaced the list. */
  private static ArgumentModel.ValueReader applyAtDepth(
      ArgumentModel.ValueReader reader,
      int depth,
      UnaryOperator<ArgumentModel.ValueReader> change) {
    if (depth == 0) {
      return change.apply(reader);
    }
    if (reader instanceof ArgumentModel.CheckStep checked) {
      return new ArgumentModel.CheckStep(
          applyAtDepth(checked.before(), depth, change), checked.check());
    }
    if (reader instanceof ArgumentModel.ListReader list) {
      return new ArgumentModel.ListReader(
          applyAtDepth(list.element(), depth - 1, change), list.set());
    }
    throw new CompileProblem(
        reader.calls().findFirst().orElseThrow().location(), InvalidValueMessage.TRANSFORM_ORDER);
  }
}
