package dev.fresnel.processor.check.method;

import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Optional;

/**
 * Resolves the path of a {@code @With} parameter. This is an interface because paths follow
 * relations, and reading a relation binds the parameters of its scopes.
 */
@FunctionalInterface
public interface WithPathResolver {
  /**
   * The type of the value at the end of a path.
   *
   * @param nullable the step that can make the value null, if there is one
   */
  public record PathValueType(TypeName type, Optional<String> nullable) {}

  PathValueType with(JavaClass parent, String path, SourceLocation location);
}
