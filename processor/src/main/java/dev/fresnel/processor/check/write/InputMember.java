package dev.fresnel.processor.check.write;

import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;

/** A parameter or input component that provides the value of a table member. */
record InputMember(
    String field, String name, JavaType type, WritePlan.ColumnUse use, SourceLocation location) {
  static InputMember of(ArgumentModel argument, String name, WritePlan.ColumnUse use) {
    return new InputMember(
        argument.name(), name, argument.declared().unwrapped(), use, argument.location());
  }
}
