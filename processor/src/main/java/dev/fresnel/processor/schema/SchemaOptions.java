package dev.fresnel.processor.schema;

import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a root's {@code @Schema} chooses.
 *
 * @param operators the only operators of some Java types
 */
public record SchemaOptions(
    Schema.Syntax syntax,
    Schema.Nulls nulls,
    Map<TypeName, List<String>> operators,
    boolean federation,
    String baseline,
    String operations) {

  static SchemaOptions of(AnnotationInfo schema, Workspace workspace) {
    Map<TypeName, List<String>> operators = new HashMap<>();
    for (AnnotationInfo chosen : schema.list("operators", AnnotationInfo.class)) {
      workspace
          .report()
          .check(
              schema.location(),
              () ->
                  operators.put(
                      workspace.leaf((JavaType) chosen.value("type"), schema.location()).java(),
                      chosen.list("only", String.class)));
    }
    return new SchemaOptions(
        schema.constant("syntax", Schema.Syntax.class),
        schema.constant("nulls", Schema.Nulls.class),
        operators,
        schema.flag("federation"),
        schema.string("baseline"),
        schema.string("operations"));
  }

  boolean wrapped() {
    return syntax == Schema.Syntax.WRAPPED;
  }
}
