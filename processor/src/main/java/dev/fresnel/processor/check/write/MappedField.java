package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Federation;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** An input field, with the mappings that say where its value is written. */
record MappedField(
    WritePlan.GeneratedField field, Supplier<List<WritePlan.FieldMapping>> mappings) {

  /** Returns the location of a member that has {@code @Federation.Inaccessible}. */
  static Optional<SourceLocation> inaccessible(JavaMember member) {
    return member.consume(Federation.Inaccessible.class).map(annotation -> member.location());
  }
}
