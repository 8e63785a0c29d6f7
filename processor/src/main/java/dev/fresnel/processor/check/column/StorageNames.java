package dev.fresnel.processor.check.column;

import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives and validates the names of tables, and the names under which types are stored. */
public final class StorageNames {
  private StorageNames() {}

  public static String name(JavaClass owner) {
    return owner
        .findAnnotation(Table.class)
        .map(AnnotationInfo::string)
        .filter(name -> !name.isBlank())
        .orElse(NamingRules.snake(owner.name().simpleName()));
  }

  /** Rejects a table name with a dot, which is probably qualified, unless a schema is given too. */
  public static void requireUnqualified(AnnotationInfo annotation, String table) {
    int dot = table.lastIndexOf('.');
    if (dot >= 0 && annotation.string("schema").isEmpty()) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.DOTTED_TABLE,
          annotation,
          table,
          table.substring(dot + 1),
          table.substring(0, dot));
    }
  }

  public static String storedAs(JavaClass type) {
    Optional<AnnotationInfo> annotation = type.consume(StoredAs.class);
    if (annotation.filter(each -> each.string().isEmpty()).isPresent()) {
      throw new CompileProblem(type.location(), InvalidValueMessage.TYPE_STORED_AS_NUMBER);
    }
    return annotation.map(AnnotationInfo::string).orElse(type.name().simpleName());
  }

  public static void requireDistinctStoredNames(List<JavaClass> types, SourceLocation location) {
    Map<String, JavaClass> seen = new HashMap<>();
    for (JavaClass type : types) {
      JavaClass duplicate = seen.putIfAbsent(storedAs(type), type);
      if (duplicate != null) {
        throw new CompileProblem(
            location,
            ProblemMessage.DUPLICATE_STORED,
            duplicate,
            type,
            storedAs(type),
            "@StoredAs");
      }
    }
  }

  /**
   * Rejects two components with the same column or JSON key.
   *
   * @param seen the components so far by their stored names, to which these are added
   */
  static void requireDistinctColumns(Stream<ColumnModel> columns, Map<String, String> seen) {
    columns.forEach(
        column -> {
          String duplicate = seen.putIfAbsent(column.column(), column.name());
          if (duplicate != null) {
            throw new CompileProblem(
                column.visibility().location(),
                ProblemMessage.DUPLICATE_STORED,
                duplicate,
                column.name(),
                column.column(),
                "@Column");
          }
        });
  }
}
