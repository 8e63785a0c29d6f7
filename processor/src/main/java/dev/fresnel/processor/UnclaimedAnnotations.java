package dev.fresnel.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims Fresnel's annotations and those that it reads, which {@code -Xlint:processing} would
 * report as unclaimed. {@link DeclarationProcessor} cannot: it sees all annotations, and would take
 * them from other processors. The name keeps this one after it in the list of services.
 */
@AutoService(Processor.class)
public final class UnclaimedAnnotations extends AbstractProcessor {

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        "dev.fresnel.annotation.*",
        "org.jspecify.annotations.*",
        "jakarta.validation.constraints.*",
        "jakarta.validation.Valid");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // unclaimed, they would fail a build with -Xlint:all -Werror
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
