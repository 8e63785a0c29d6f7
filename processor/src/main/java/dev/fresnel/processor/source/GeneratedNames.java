package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;

/**
 * The names of generated classes. Each is named after its source type, so modules cannot collide.
 */
public final class GeneratedNames {
  /** The name of the type, nested in a resolver class, that holds the source type's metadata. */
  public static final String FACTS = "Source";

  private GeneratedNames() {}

  public static ClassName resolvers(ClassName source) {
    return beside(source, "_Resolvers");
  }

  public static ClassName table(ClassName source) {
    return beside(source, "Table");
  }

  /** Returns the name of a typed model whose usual name is taken by one of the user's classes. */
  public static ClassName fallbackTable(ClassName source) {
    return beside(source, "_Table");
  }

  public static ClassName schema(ClassName root) {
    return ClassName.get(root.packageName(), root.simpleName() + "Schema");
  }

  private static ClassName beside(ClassName source, String suffix) {
    return ClassName.get(source.packageName(), String.join("_", source.simpleNames()) + suffix);
  }
}
