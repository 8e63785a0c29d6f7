package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.codegen.InputMappingDef;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Form {
  final InputMappingDef def;

  public Form(Writing writing) {
    def = InputMappingDef.of(writing.def);
  }

  public Form column(String field, String component) {
    def.column(field, component);
    return this;
  }

  public Form filled(String field, String component) {
    def.filled(field, component);
    return this;
  }

  public Form inline(String field, Supplier<Form> form) {
    def.inline(field, () -> form.get().def);
    return this;
  }

  public Form link(String field, Supplier<Form> form) {
    def.linkRow(field, () -> form.get().def);
    return this;
  }

  public Form nested(
      String path,
      String relation,
      Action action,
      Supplier<Form> form,
      @Nullable Supplier<Form> link) {
    def.nested(
        path,
        relation,
        action.def(),
        () -> form.get().def,
        link == null ? null : () -> link.get().def);
    return this;
  }
}
