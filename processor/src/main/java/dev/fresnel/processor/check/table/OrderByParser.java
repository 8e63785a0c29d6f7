package dev.fresnel.processor.check.table;

import dev.fresnel.annotation.OrderBy;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code @OrderBy} that applies to a list, and parses its clauses. */
public record OrderByParser(TypeHierarchy hierarchy) {
  private static final Pattern CLAUSE =
      Pattern.compile(
          "(\\S+)(?:\\s+(asc|desc))?(?:\\s+nulls\\s+(first|last))?", Pattern.CASE_INSENSITIVE);

  /** The declaration's own {@code @OrderBy}, or else that of its rows' type. */
  public Optional<AnnotationInfo> findOrderBy(Declaration declaration, JavaClass rows) {
    return declaration
        .consume(OrderBy.class)
        .or(
            () ->
                hierarchy.withAbstractSupertypes(rows).stream()
                    .flatMap(each -> each.consume(OrderBy.class).stream())
                    .findFirst());
  }

  /** Returns the clauses of an {@code @OrderBy} in the normalized form that the runtime parses. */
  public static List<String> normalizedClauses(Optional<AnnotationInfo> orderBy) {
    return orderBy.stream()
        .flatMap(
            annotation ->
                annotation.strings().stream()
                    .map(
                        clause -> {
                          Matcher parts = CLAUSE.matcher(clause.strip());
                          if (!parts.matches()) {
                            throw new CompileProblem(
                                annotation.location(), InvalidValueMessage.ORDER_SYNTAX, clause);
                          }
                          return parts.group(1)
                              + ("desc".equalsIgnoreCase(parts.group(2)) ? " desc" : "")
                              + (parts.group(3) == null
                                  ? ""
                                  : " nulls " + parts.group(3).toLowerCase(Locale.ROOT));
                        }))
        .toList();
  }
}
