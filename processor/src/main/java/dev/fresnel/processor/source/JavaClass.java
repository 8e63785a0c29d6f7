package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A type's declaration.
 *
 * @param fields a record's components, an enum's constants, or a class's instance fields
 * @param hasSourceDetails whether nullness, parameter names and Javadoc are known
 */
public record JavaClass(
    ClassName name,
    ClassKind kind,
    Set<DeclarationFlag> flags,
    List<AnnotationInfo> annotations,
    Documentation docs,
    List<JavaType> supertypes,
    List<ClassName> permitted,
    List<ClassName> nested,
    List<JavaMember> fields,
    List<JavaMember> methods,
    List<JavaMember> constructors,
    boolean hasSourceDetails)
    implements Declaration {

  /** What sort of type it is. */
  public enum ClassKind {
    RECORD,
    CLASS,
    INTERFACE,
    ENUM,
    ANNOTATION
  }

  @Override
  public SourceLocation location() {
    return SourceLocation.of(name);
  }

  public boolean is(DeclarationFlag trait) {
    return flags.contains(trait);
  }

  public boolean is(ClassKind other) {
    return kind == other;
  }

  /** Itself, its members and their parameters. */
  public Stream<Declaration> declarations() {
    Stream<Declaration> members =
        Stream.concat(fields.stream(), methods.stream())
            .flatMap(member -> Stream.concat(Stream.of(member), member.parameters().stream()));
    return Stream.concat(Stream.of(this), members);
  }

  @Override
  public String toString() {
    return name.simpleName();
  }
}
