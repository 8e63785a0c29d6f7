package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.JoinDef;
import java.util.function.Function;
import java.util.function.Supplier;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Route {
  public interface To extends Function<Table<?>, JoinDef> {}

  private Route() {}

  public static To belongsTo(String... components) {
    return owner -> JoinDef.belongsTo(components);
  }

  public static To has(String... components) {
    return owner -> JoinDef.has(components);
  }

  public static To morphTo(String prefix) {
    return owner -> JoinDef.morphTo(prefix);
  }

  public static To morphed(String prefix) {
    return owner -> JoinDef.hasMorph(prefix);
  }

  public static To linked(Supplier<Table<?>> link, Side from, Side to) {
    return owner -> JoinDef.manyToMany(link, from.def(), to.def());
  }
}
