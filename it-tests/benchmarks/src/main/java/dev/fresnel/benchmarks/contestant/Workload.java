package dev.fresnel.benchmarks.contestant;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request that every contestant answers, as in {@code answerer.answer(Workload.DEEP, out)}. */
@SuppressWarnings("ImmutableEnumChecker") // the variables are unmodifiable
public enum Workload {
  /** A track by key. */
  ONE(
      "query ($id: ID!) { track(trackId: $id) { trackId name composer milliseconds unitPrice } }",
      Map.of("id", "42")),

  /** A hundred tracks. */
  FLAT(
      """
      query ($first: Int!) {
        tracks(first: $first) { data { trackId name composer milliseconds unitPrice } }
      }
      """,
      Map.of("first", 100)),

  /** Ten artists, with their albums, tracks and genres. */
  NEST(
      """
      query ($first: Int!) {
        artists(first: $first) {
          data { name albums { title tracks { name milliseconds genre { name } } } }
        }
      }
      """,
      Map.of("first", 10)),

  /** All artists, likewise. */
  DEEP(NEST.query, Map.of("first", 275)),

  /** A filtered, sorted page, with its total. */
  FILTERED(
      """
      query ($genre: ID!, $longerThan: Int!, $first: Int!, $page: Int!) {
        tracks(
          where: {genreId: {equal: $genre}, milliseconds: {greaterThan: $longerThan}}
          order: [{milliseconds: desc}], first: $first, page: $page
        ) {
          data { trackId name composer milliseconds unitPrice }
          paginatorInfo { total }
        }
      }
      """,
      Map.of("genre", "2", "longerThan", 200_000, "first", 25, "page", 2)),

  /** A page of tracks, each with two to-one relations and a count. */
  RELATED(
      """
      query ($first: Int!) {
        tracks(first: $first) { data { name album { title } genre { name } sales { totalCount } } }
      }
      """,
      Map.of("first", 25)),

  /** The three longest tracks of each of fifty albums. */
  PER_PARENT(
      """
      query ($first: Int!, $each: Int!) {
        albums(first: $first) {
          data {
            title
            trackPage(first: $each, order: [{milliseconds: desc}]) { data { name milliseconds } }
          }
        }
      }
      """,
      Map.of("first", 50, "each", 3)),

  /** A hundred rows of a union of three tables. */
  MIXED(
      """
      query ($first: Int!) {
        entries(first: $first) {
          data {
            __typename
            ... on Album { title }
            ... on Artist { artist: name }
            ... on Track { name milliseconds }
          }
        }
      }
      """,
      Map.of("first", 100)),

  /** The invoices that a row rule shows to one customer, with their lines and tracks. */
  RULED("{ invoices { invoiceId total lines { quantity track { name } } } }", Map.of()),

  /** A basket with five items, created in one transaction. */
  WRITE(
      """
      mutation ($input: BasketCreateInput!) {
        createBasket(input: $input) { label items { quantity track { name } } }
      }
      """,
      Map.of("input", basket())),

  /** {@link #NEST} in a text that was never sent before. */
  UNSEEN(NEST.query, NEST.variables);

  /** The workloads that are also sent over HTTP under load. */
  public static final List<Workload> MAIN = List.of(ONE, FLAT, NEST, DEEP);

  /** The workloads that every HTTP server can answer. */
  public static final List<Workload> OVER_HTTP = List.of(ONE, FLAT, NEST, DEEP, RELATED);

  private static final AtomicLong SENT = new AtomicLong();

  private final String query;
  private final Map<String, Object> variables;

  Workload(String query, Map<String, Object> variables) {
    this.query = query;
    this.variables = variables;
  }

  /** The text of the next request. */
  public String query() {
    return this == UNSEEN
        ? "query Q" + SENT.incrementAndGet() + query.substring("query".length())
        : query;
  }

  public Map<String, Object> variables() {
    return variables;
  }

  /** The customer who is signed in. */
  @Nullable String viewer() {
    return this == RULED ? "7" : null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Map<String, Object> basket() {
    List<Map<String, Object>> items =
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                n -> Map.<String, Object>of("trackId", String.valueOf(n * 100), "quantity", n))
            .toList();
    return Map.of("label", "Gifts", "items", Map.of("create", items));
  }
}
