package dev.fresnel.internal.error;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.ErrorHandler;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Translator;
import graphql.GraphQLError;
import graphql.language.SourceLocation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns failures into the errors that a client sees: masked, translated and handled. */
public record ErrorReporter(boolean debug, Translator translator, List<ErrorHandler> handlers) {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");
  private static final int TRACE_LINES = 30;

  /** The error for a failure, or null if a handler drops it. */
  public @Nullable GraphQLError report(
      FieldFailure failure,
      @Nullable List<Object> path,
      List<SourceLocation> locations,
      Request request) {
    if (failure == FieldFailure.SILENT) {
      return null;
    }
    Throwable cause = failure.cause();
    ClientException shown = cause instanceof ClientException safe ? safe : mask(failure, path);
    Map<String, Object> extensions = new LinkedHashMap<>();
    extensions.put("code", shown.code());
    (shown instanceof ViolationList.Invalid invalid
            ? invalid.extensions(this::translate, request.locale())
            : shown.extensions())
        .forEach(extensions::putIfAbsent);
    String message = shown.message(this::translate, request.locale());
    GraphQLError error =
        handle(new ReportedError(message, locations, path, extensions), cause, request);
    // Clients, and graphql-java, find the null that an error explains by its path.
    return error == null || path == null || error.getPath() != null
        ? error
        : new ReportedError(
            error.getMessage(),
            locations,
            path,
            Objects.requireNonNullElse(error.getExtensions(), Map.of()));
  }

  /**
   * Like {@link #report}, for a failure that makes other data null and so must have an error. If a
   * handler drops the error, its code alone is shown.
   */
  public GraphQLError insist(
      FieldFailure failure,
      @Nullable List<Object> path,
      List<SourceLocation> locations,
      Request request) {
    return Objects.requireNonNullElseGet(
        report(failure, path, locations, request), () -> bare(failure.cause(), path, locations));
  }

  /** An error that says nothing but its code. */
  public static GraphQLError bare(
      Throwable cause, @Nullable List<Object> path, List<SourceLocation> locations) {
    String message = path == null ? "The request was refused" : "The field has no value";
    return new ReportedError(message, locations, path, Map.of("code", code(cause)));
  }

  private static String code(Throwable cause) {
    return cause instanceof ClientException known
        ? known.code()
        : (cause instanceof AccessCheckException
                ? ErrorCode.FORBIDDEN
                : ErrorCode.INTERNAL_SERVER_ERROR)
            .name();
  }

  private ClientException mask(FieldFailure failure, @Nullable List<Object> path) {
    Throwable cause = failure.cause();
    String code = code(cause);
    ClientException masked =
        cause instanceof DataMismatchException || cause instanceof AccessCheckException
            ? new ClientException(code, "{0}", cause.getMessage())
            : new ClientException(code, "Internal server error");
    masked.withExtension("errorId", failure.log(path));
    return debug ? masked.withExtension("debug", details(cause)) : masked;
  }

  private static Map<String, Object> details(Throwable cause) {
    List<String> causes =
        Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
            .limit(TRACE_LINES)
            .map(Throwable::toString)
            .toList();
    List<String> trace =
        Arrays.stream(cause.getStackTrace()).limit(TRACE_LINES).map(String::valueOf).toList();
    return new TreeMap<>(Map.of("exceptions", causes, "trace", trace));
  }

  private @Nullable String translate(String template, Locale locale) {
    try {
      return translator.translate(template, locale);
    } catch (RuntimeException e) {
      LOG.warn("The translator failed on \"{}\"", template, e);
      return null;
    }
  }

  private @Nullable GraphQLError handle(GraphQLError reported, Throwable cause, Request request) {
    GraphQLError error = reported;
    for (ErrorHandler handler : handlers) {
      try {
        error = handler.handle(error, cause, request);
      } catch (RuntimeException e) {
        LOG.error("An error handler failed", e);
      }
      if (error == null) {
        return null;
      }
    }
    return error;
  }
}
