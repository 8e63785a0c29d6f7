package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A type's declaration.
 *
 * @param fields a record's components, an enum's constants, or a class's instance fields
 * @param complete whether nullness, parameter names and Javadoc are known
 */
public record JavaClass(
    ClassName name,
    Form form,
    Set<Trait> traits,
    List<Mark> marks,
    Docs docs,
    List<JavaType> supertypes,
    List<ClassName> permitted,
    List<ClassName> nested,
    List<JavaMember> fields,
    List<JavaMember> methods,
    List<JavaMember> constructors,
    boolean complete)
    implements Declaration {

  /** What sort of type it is. */
  public enum Form {
    RECORD,
    CLASS,
    INTERFACE,
    ENUM,
    ANNOTATION
  }

  @Override
  public Site site() {
    return Site.of(name);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean is(Form other) {
    return form == other;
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
