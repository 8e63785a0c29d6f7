package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** Looks up the classes that are visible to a compilation. */
public interface ClassLookup {

  /** Throws {@link UnresolvedTypeException} if there is no such type. */
  JavaClass get(ClassName name);

  /** The types of a package, nested ones too, that carry one of Fresnel's annotations anywhere. */
  List<ClassName> annotatedIn(String packageName);

  /** The types with rules, from any module, that may describe a table of this name. */
  List<RuledRecord> recordsWithRules(String table);
}
