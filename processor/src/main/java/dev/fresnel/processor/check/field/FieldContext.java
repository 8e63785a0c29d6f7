package dev.fresnel.processor.check.field;

import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.source.JavaClass;
import java.util.List;
import java.util.Optional;

/**
 * Describes where a field is declared.
 *
 * @param parent the object type that has the field; empty for a root field
 * @param holders the types whose policies and middleware apply to it, outermost first
 * @param fromPackage the package of the class that is generated for it
 */
public record FieldContext(
    FieldOwner owner, Optional<JavaClass> parent, List<JavaClass> holders, String fromPackage) {}
