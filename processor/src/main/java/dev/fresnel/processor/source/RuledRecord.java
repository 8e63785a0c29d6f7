package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A table type with rules, as an earlier compilation has listed it.
 *
 * @param rootPackages the packages of the {@code @Schema} roots that were compiled with it
 */
public record RuledRecord(ClassName type, List<String> rootPackages) {}
