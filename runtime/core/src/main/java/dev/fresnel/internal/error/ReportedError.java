package dev.fresnel.internal.error;

import graphql.ErrorClassification;
import graphql.ErrorType;
import graphql.GraphQLError;
import graphql.language.SourceLocation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An error as the client sees it. */
public record ReportedError(
    String message,
    List<SourceLocation> locations,
    @Nullable List<Object> path,
    Map<String, Object> extensions)
    implements GraphQLError {

  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public List<SourceLocation> getLocations() {
    return locations;
  }

  @Override
  public @Nullable List<Object> getPath() {
    return path;
  }

  @Override
  public Map<String, Object> getExtensions() {
    return extensions;
  }

  @Override
  public ErrorClassification getErrorType() {
    return path == null ? ErrorType.ValidationError : ErrorType.DataFetchingException;
  }

  @Override
  public Map<String, Object> toSpecification() {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("message", message);
    if (!locations.isEmpty()) {
      entries.put("locations", locations.stream().map(ReportedError::position).toList());
    }
    if (path != null) {
      entries.put("path", path);
    }
    entries.put("extensions", extensions);
    return entries;
  }

  private static Map<String, Object> position(SourceLocation location) {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("line", location.getLine());
    entries.put("column", location.getColumn());
    return entries;
  }
}
