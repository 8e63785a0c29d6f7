package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Paginate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A field over rows: where they come from, what narrows them, and the form of the answer.
 *
 * @param rows the type of the rows
 * @param search the members that {@code where} is restricted to, if the field has one; empty for no
 *     restriction
 * @param sort the same for {@code order}
 */
public record Listing(
    Origin origin,
    ClassName rows,
    List<Narrowing> narrowings,
    List<String> order,
    Optional<List<String>> search,
    Optional<List<String>> sort,
    boolean random,
    boolean trashed,
    Form form)
    implements Resolution {

  /** Where the rows come from. */
  public sealed interface Origin {}

  public record AllRows() implements Origin {}

  /**
   * A relation, or an aggregate with its relation, by Java name.
   *
   * @param join what the SQL depends on, if that is not the parent's own type, so that types which
   *     inherit it can be read together
   */
  public record Related(String member, Optional<String> join) implements Origin {}

  /** A method that returns a typed query. */
  public record Selected(Invocation call) implements Origin {}

  /** A method that returns the list, of a GraphQL type. */
  public record Returned(Invocation call, String type) implements Origin {}

  /** A scope or argument. */
  public sealed interface Narrowing {
    /** The argument that turns it on, if it is not always on. */
    Optional<String> trigger();
  }

  /** A named scope. */
  public record Scoped(Invocation call, Optional<String> trigger) implements Narrowing {}

  /** An argument that is compared with a component; a range is an input record of this type. */
  public record Compared(
      String argument, String component, String operator, Optional<ClassName> range)
      implements Narrowing {
    @Override
    public Optional<String> trigger() {
      return Optional.of(argument);
    }
  }

  public record Searched(String argument, String language, List<String> components)
      implements Narrowing {
    @Override
    public Optional<String> trigger() {
      return Optional.of(argument);
    }
  }

  /** A search engine, of which only the receiver and the owner matter. */
  public record Ranked(String argument, Invocation engine) implements Narrowing {
    @Override
    public Optional<String> trigger() {
      return Optional.of(argument);
    }
  }

  public record OfViewer(String component) implements Narrowing {
    @Override
    public Optional<String> trigger() {
      return Optional.empty();
    }
  }

  /** The form of the answer. */
  public sealed interface Form {}

  /** Each is named as the runtime's method that ends a field with it. */
  public enum Plain implements Form {
    LIST,
    BY_KEY,
    ONLY,
    FIRST,
    ONE
  }

  public record Paged(Paginate.Style style, int defaultSize, int maxSize) implements Form {}

  public record Summed(Aggregate.Summary summary, Leaf type) implements Form {}

  @Override
  public Stream<Invocation> calls() {
    Stream<Invocation> own =
        origin instanceof Selected selected
            ? Stream.of(selected.call())
            : origin instanceof Returned returned ? Stream.of(returned.call()) : Stream.empty();
    return Stream.concat(
        own,
        narrowings.stream()
            .flatMap(
                each ->
                    each instanceof Scoped scoped
                        ? Stream.of(scoped.call())
                        : each instanceof Ranked ranked
                            ? Stream.of(ranked.engine())
                            : Stream.empty()));
  }

  /**
   * The arguments that the listing adds to its field, each with the annotation that asks for it.
   */
  public Map<String, String> ownArguments() {
    Map<String, String> added = new HashMap<>();
    search.ifPresent(any -> added.put("where", "@SearchBy"));
    sort.ifPresent(any -> added.put("order", "@SortBy"));
    if (trashed) {
      added.put("trashed", "@Trashed");
    }
    if (form instanceof Paged paged) {
      (paged.style() == Paginate.Style.CURSOR
              ? List.of("first", "after", "last", "before")
              : List.of("first", "page"))
          .forEach(name -> added.put(name, "@Paginate"));
    }
    return added;
  }

  /** The declared arguments that narrow the rows. */
  public List<String> usedArguments() {
    return narrowings.stream().flatMap(each -> each.trigger().stream()).toList();
  }
}
