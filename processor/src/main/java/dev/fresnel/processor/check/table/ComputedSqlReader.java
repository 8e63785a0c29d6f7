package dev.fresnel.processor.check.table;

import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.internal.PlaceholderSql;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the SQL of a {@code @Computed}, on a method or on a table type. */
public final class ComputedSqlReader {
  private static final List<String> ELEMENTS =
      List.of("value", "postgres", "mariadb", "mysql", "h2", "sqlite");

  private ComputedSqlReader() {}

  /** Returns the SQL by the name of its element, for the elements that are given. */
  static Map<String, String> read(AnnotationInfo computed) {
    Map<String, String> sql = new LinkedHashMap<>();
    ELEMENTS.stream()
        .filter(element -> !computed.string(element).isBlank())
        .forEach(element -> sql.put(element, computed.string(element)));
    if (sql.isEmpty()) {
      throw new CompileProblem(computed.location(), InvalidValueMessage.COMPUTED_WITHOUT_SQL);
    }
    return sql;
  }

  /** Returns the placeholders of all the SQL, each once. */
  static List<String> placeholders(AnnotationInfo computed) {
    Collection<String> texts = read(computed).values();
    try {
      return texts.stream()
          .flatMap(text -> PlaceholderSql.parse(text).names().stream())
          .distinct()
          .toList();
    } catch (IllegalArgumentException e) {
      throw new CompileProblem(
          computed.location(), InvalidValueMessage.COMPUTED_SYNTAX, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the placeholders in the query of a table type; none if it has no query. */
  public static List<String> queryPlaceholders(JavaClass type) {
    return type.findAnnotation(Computed.class)
        .map(ComputedSqlReader::placeholders)
        .orElse(List.of());
  }

  /** Throws unless some filters bind each placeholder in the query of a table type. */
  public static void requireQueryArguments(
      JavaClass rows, List<RowQueryModel.RowFilter> filters, SourceLocation location) {
    for (String name : queryPlaceholders(rows)) {
      if (filters.stream()
          .noneMatch(
              each ->
                  each instanceof RowQueryModel.QueryArgumentBinding bound
                      && bound.placeholder().equals(name))) {
        throw new CompileProblem(location, InvalidValueMessage.QUERY_ARGUMENT_MISSING, rows, name);
      }
    }
  }

  /** Returns the scalar or enum as which a parameter is bound, after any transformers. */
  public static LeafType boundType(JavaMember parameter, ArgumentModel argument) {
    TypeName java = parameter.type().unwrapped().boxed();
    Optional<LeafType> sent =
        argument.type() instanceof TypeRef.LeafRef value
            ? Optional.of(value.leaf())
            : Optional.empty();
    return sent.filter(leaf -> leaf.java().equals(java))
        .or(() -> BuiltinScalar.of(java))
        .orElseThrow(
            () ->
                new CompileProblem(
                    parameter.location(),
                    ProblemMessage.WRONG_TYPE,
                    "A parameter that is bound in SQL",
                    "a scalar or an enum",
                    parameter.type()));
  }
}
