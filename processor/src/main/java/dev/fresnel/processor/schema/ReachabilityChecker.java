package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.check.ModelReader;
import dev.fresnel.processor.source.SourceLocation;

/** Reports a type that the class generated for a schema would have to name, and cannot. */
record ReachabilityChecker(ModelReader modelReader, ClassName root) {
  void check(ClassName type, SourceLocation location) {
    modelReader
        .report()
        .check(location, () -> modelReader.requireAccessible(type, root.packageName(), location));
  }
}
