package dev.fresnel.processor.check.type;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.ClassModel;
import java.util.Optional;

/** Finds the model of another class. Types refer to each other, so reading one may read another. */
@FunctionalInterface
public interface ClassModelLookup {
  /** Returns the model, or nothing if the class has errors that prevent reading it. */
  public Optional<ClassModel> find(ClassName type);
}
