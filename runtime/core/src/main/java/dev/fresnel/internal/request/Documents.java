package dev.fresnel.internal.request;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Engine;
import dev.fresnel.internal.exec.Listeners;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import graphql.language.Document;
import graphql.language.FragmentDefinition;
import graphql.language.OperationDefinition;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.validation.ValidationError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Parses and validates query texts, and keeps the valid ones. */
public final class Documents {
  private static final int CHARACTERS_PER_ENTRY = 500;

  private final Engine engine;
  private final Limits limits;
  private final Cache<String, List<Operation>> cache;

  public Documents(Engine engine) {
    this.engine = engine;
    this.limits = engine.settings().limits();
    this.cache =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(limits.cachedQueries())
            .<String, List<Operation>>weigher(
                (text, operations) -> 1 + text.length() / CHARACTERS_PER_ENTRY)
            .build();
  }

  /**
   * The locale for graphql-java's messages. Its English messages are in the root bundle, and asking
   * for English would make Java try the JVM's default locale first.
   */
  static Locale messageLocale(Request request) {
    return request.locale().getLanguage().equals("en") ? Locale.ROOT : request.locale();
  }

  /** Returns the operations of a parsed document, or throws if one is over a limit. */
  public static List<Operation> operations(Document document, Engine engine) {
    Map<String, FragmentDefinition> fragments = new HashMap<>();
    document
        .getDefinitionsOfType(FragmentDefinition.class)
        .forEach(fragment -> fragments.put(fragment.getName(), fragment));
    List<Operation> operations = new ArrayList<>();
    int allowed = engine.settings().limits().tokens();
    long nodeCount = 0;
    for (OperationDefinition each : document.getDefinitionsOfType(OperationDefinition.class)) {
      Operation operation = new Operation(engine, each, fragments);
      // A fragment is measured and validated once for each operation that spreads it.
      nodeCount += operation.nodeCount();
      if (nodeCount > allowed) {
        throw Faults.overLimit(
            "tokens", allowed, "The size of the operations with their fragments");
      }
      operations.add(operation);
    }
    OperationAnalysis.checkFragments(fragments, engine.settings().limits());
    return operations;
  }

  /**
   * Returns the operation that a request selects. If graphql-java will execute it, graphql-java
   * also validates it.
   */
  public Operation operation(Request request, Listeners listeners) {
    List<Operation> operations = cache.getIfPresent(request.query());
    if (operations == null) {
      operations = parseAndValidate(request, listeners);
      cache.put(request.query(), operations);
    }
    String name = request.operationName();
    for (Operation operation : operations) {
      if (name == null ? operations.size() == 1 : name.equals(operation.name())) {
        return operation;
      }
    }
    throw name == null
        ? Faults.badInput("The query has several operations; choose one with operationName")
        : Faults.badInput("The query has no operation named {0}", Faults.quote(name));
  }

  private List<Operation> parseAndValidate(Request request, Listeners listeners) {
    long started = listeners.now();
    Document document = parse(request);
    listeners.ended(RequestListener.Phase.PARSE, started);
    started = listeners.now();
    List<Operation> operations = operations(document, engine);
    if (operations.isEmpty() || !operations.stream().allMatch(Operation::delegated)) {
      List<ValidationError> errors =
          GraphQLJavaAdapter.validate(engine.schema(), document, messageLocale(request));
      if (!errors.isEmpty()) {
        throw Refusal.of(errors, engine);
      }
      listeners.ended(RequestListener.Phase.VALIDATE, started);
    }
    return operations;
  }

  private Document parse(Request request) {
    String text = QueryScanner.prepare(request.query(), limits);
    try {
      return parse(text, GraphQLJavaAdapter.parserOptions(limits), messageLocale(request));
    } catch (InvalidSyntaxException e) {
      ClientException limit = GraphQLJavaAdapter.exceededLimit(e, limits);
      throw limit != null ? limit : Refusal.of(List.of(e.toInvalidSyntaxError()), engine);
    } catch (NumberFormatException e) {
      throw InputLimitChecker.numberTooLong(limits);
    }
  }

  /** Parses a text that {@link QueryScanner} has prepared. */
  public static Document parse(String text, ParserOptions options, Locale locale) {
    return Parser.parse(
        ParserEnvironment.newParserEnvironment()
            .document(text)
            .parserOptions(options)
            .locale(locale)
            .build());
  }
}
