package dev.fresnel.benchmarks.contestant;

import static dev.fresnel.benchmarks.contestant.Inputs.number;

import dev.fresnel.benchmarks.contestant.Statements.Album;
import dev.fresnel.benchmarks.contestant.Statements.Artist;
import dev.fresnel.benchmarks.contestant.Statements.Basket;
import dev.fresnel.benchmarks.contestant.Statements.Invoice;
import dev.fresnel.benchmarks.contestant.Statements.Line;
import dev.fresnel.benchmarks.contestant.Statements.Linked;
import dev.fresnel.benchmarks.contestant.Statements.Listed;
import dev.fresnel.benchmarks.contestant.Statements.Named;
import dev.fresnel.benchmarks.contestant.Statements.OfGenre;
import dev.fresnel.benchmarks.contestant.Statements.Titled;
import dev.fresnel.benchmarks.contestant.Statements.Track;
import dev.fresnel.benchmarks.data.Resources;
import dev.fresnel.runtime.Viewer;
import graphql.GraphQL;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.dataloader.DataLoader;
import org.dataloader.DataLoaderFactory;
import org.dataloader.DataLoaderRegistry;
import org.jspecify.annotations.Nullable;

/**
 * graphql-java as one would tune it: light fetchers without reflection, one connection for a
 * request, and only the DataLoaders that the request uses, each run on the calling thread.
 */
final class WithDataLoaders implements Answerer {
  private record Page(List<?> data, int total) {}

  private interface Batch<V> {
    List<V> load(Statements sql, List<Integer> keys, DataFetchingEnvironment first)
        throws SQLException;
  }

  private final DataSource pool;
  private final CachingGraphQl graphQl;

  WithDataLoaders(DataSource pool) {
    this.pool = pool;
    String sdl = Resources.text(WithDataLoaders.class, "music.graphqls");
    graphQl =
        new CachingGraphQl(
            GraphQL.newGraphQL(
                new SchemaGenerator()
                    .makeExecutableSchema(new SchemaParser().parse(sdl), wiring())));
  }

  @Override
  public void answer(Workload workload, OutputStream out) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      graphQl.answer(
          workload,
          input -> {
            input.graphQLContext(
                Map.of(Statements.class, new Statements(connection), Workload.class, workload));
            if (loads(workload)) {
              input.dataLoaderRegistry(new DataLoaderRegistry());
            }
          },
          out);
    }
  }

  /** Without a registry, graphql-java does not track levels for dispatch. */
  private static boolean loads(Workload workload) {
    return switch (workload) {
      case ONE, FLAT, FILTERED, MIXED -> false;
      default -> true;
    };
  }

  private static RuntimeWiring wiring() {
    RuntimeWiring.Builder wiring = RuntimeWiring.newRuntimeWiring();
    wiring.type(
        "Query",
        type ->
            type.dataFetcher("track", WithDataLoaders::track)
                .dataFetcher("tracks", WithDataLoaders::tracks)
                .dataFetcher("artists", field -> new Page(sql(field).artists(first(field)), 0))
                .dataFetcher("albums", field -> new Page(sql(field).albums(first(field)), 0))
                .dataFetcher("entries", WithDataLoaders::entries)
                .dataFetcher("invoices", WithDataLoaders::invoices));
    wiring.type(
        "Mutation",
        type ->
            type.dataFetcher(
                "createBasket",
                field -> sql(field).createBasket(Inputs.at(field.getArguments(), "input"))));
    for (String page : List.of("ArtistPage", "AlbumPage", "EntryPage")) {
      wiring.type(page, type -> type.dataFetcher("data", light(Page::data)));
    }
    wiring.type(
        "TrackPage",
        type ->
            type.dataFetcher("data", light(Page::data))
                .dataFetcher("paginatorInfo", light(page -> page)));
    wiring.type("PaginatorInfo", type -> type.dataFetcher("total", light(Page::total)));
    wiring.type(
        "Entry",
        type ->
            type.typeResolver(
                entry -> {
                  Object row = entry.getObject();
                  return entry
                      .getSchema()
                      .getObjectType(
                          row instanceof Album
                              ? "Album"
                              : row instanceof Artist ? "Artist" : "Track");
                }));
    wiring.type(
        "Artist",
        type ->
            type.dataFetcher("name", light(Artist::name))
                .dataFetcher(
                    "albums",
                    loaded(
                        "albums",
                        Artist::id,
                        (sql, keys, field) -> lists(keys, sql.albumsOf(keys)))));
    wiring.type(
        "Album",
        type ->
            type.dataFetcher("title", light(Album::title))
                .dataFetcher(
                    "tracks",
                    loaded(
                        "tracks", Album::id, (sql, keys, field) -> lists(keys, sql.tracksOf(keys))))
                .dataFetcher(
                    "trackPage", loaded("trackPage", Album::id, WithDataLoaders::trackPages)));
    wiring.type(
        "Track",
        type ->
            type.dataFetcher("trackId", light(Track::id))
                .dataFetcher("name", light(Named::name))
                .dataFetcher("composer", light(Track::composer))
                .dataFetcher("milliseconds", light(Titled::milliseconds))
                .dataFetcher("unitPrice", light((Track track) -> track.price().toPlainString()))
                .dataFetcher("album", loaded("album", Linked::album, WithDataLoaders::albums))
                .dataFetcher("sales", loaded("sales", Linked::id, WithDataLoaders::sales))
                .dataFetcher(
                    "genre",
                    loaded(
                        "genre",
                        OfGenre::genre,
                        (sql, keys, field) -> names(keys, sql.genreNames(keys)))));
    wiring.type("Sales", type -> type.dataFetcher("totalCount", light(count -> count)));
    wiring.type("Named", type -> type.dataFetcher("name", light(name -> name)));
    wiring.type(
        "Invoice",
        type ->
            type.dataFetcher("invoiceId", light(Invoice::id))
                .dataFetcher("total", light((Invoice invoice) -> invoice.total().toPlainString()))
                .dataFetcher(
                    "lines",
                    loaded(
                        "lines",
                        Invoice::id,
                        (sql, keys, field) -> lists(keys, sql.linesOf(keys)))));
    wiring.type(
        "Line",
        type ->
            type.dataFetcher("quantity", light(Line::quantity))
                .dataFetcher(
                    "track",
                    loaded(
                        "track",
                        Line::track,
                        (sql, keys, field) -> names(keys, sql.trackNames(keys)))));
    wiring.type(
        "Basket",
        type ->
            type.dataFetcher("label", light(Basket::label))
                .dataFetcher("items", light(Basket::items)));
    return wiring.build();
  }

  private static @Nullable Track track(DataFetchingEnvironment field) throws SQLException {
    List<Track> found =
        sql(field)
            .list(Statements.TRACK_BY_KEY, Track::read, number(field.getArguments(), "trackId"));
    return found.isEmpty() ? null : found.get(0);
  }

  private static Page tracks(DataFetchingEnvironment field) throws SQLException {
    Statements sql = sql(field);
    int first = first(field);
    if (field.getGraphQlContext().get(Workload.class) == Workload.RELATED) {
      return new Page(sql.linkedTracks(first), 0);
    }
    if (!field.containsArgument("where")) {
      return new Page(sql.list(Statements.FIRST_TRACKS + first, Track::read), 0);
    }
    Map<String, Object> given = field.getArguments();
    int genre = number(given, "where", "genreId", "equal");
    int longerThan = number(given, "where", "milliseconds", "greaterThan");
    int offset = (number(given, "page") - 1) * first;
    return new Page(
        sql.list(Statements.FILTERED_TRACKS, Track::read, genre, longerThan, first, offset),
        sql.countTracks(genre, longerThan));
  }

  private static List<Album> albums(
      Statements sql, List<Integer> keys, DataFetchingEnvironment field) throws SQLException {
    Map<Integer, String> titles = sql.albumTitles(keys);
    return keys.stream()
        .map(key -> new Album(key, Objects.requireNonNull(titles.get(key))))
        .toList();
  }

  private static List<Integer> sales(
      Statements sql, List<Integer> keys, DataFetchingEnvironment field) throws SQLException {
    Map<Integer, Integer> counts = sql.salesOf(keys);
    return keys.stream().map(key -> counts.getOrDefault(key, 0)).toList();
  }

  private static List<Page> trackPages(
      Statements sql, List<Integer> albums, DataFetchingEnvironment field) throws SQLException {
    return lists(albums, sql.longestTracksOf(albums, first(field))).stream()
        .map(tracks -> new Page(tracks, 0))
        .toList();
  }

  private static Page entries(DataFetchingEnvironment field) throws SQLException {
    int first = first(field);
    return new Page(
        sql(field)
            .list(Statements.FIRST_ENTRIES, WithDataLoaders::entry, first, first, first, first),
        0);
  }

  private static Object entry(ResultSet row) throws SQLException {
    return switch (row.getString(2)) {
      case "Album" -> new Album(row.getInt(1), row.getString(3));
      case "Artist" -> new Artist(row.getInt(1), row.getString(3));
      default -> new Listed(row.getString(3), row.getInt(4), 0);
    };
  }

  private static List<Invoice> invoices(DataFetchingEnvironment field) throws SQLException {
    Viewer viewer = Objects.requireNonNull(field.getGraphQlContext().get(Viewer.class));
    return sql(field).invoicesOf(Integer.parseInt(viewer.id()));
  }

  private static int first(DataFetchingEnvironment field) {
    return number(field.getArguments(), "first");
  }

  private static Statements sql(DataFetchingEnvironment field) {
    return Objects.requireNonNull(field.getGraphQlContext().get(Statements.class));
  }

  private static <V> List<List<V>> lists(List<Integer> keys, Map<Integer, List<V>> found) {
    List<List<V>> lists = new ArrayList<>(keys.size());
    keys.forEach(key -> lists.add(found.getOrDefault(key, List.of())));
    return lists;
  }

  private static List<String> names(List<Integer> keys, Map<Integer, String> found) {
    return keys.stream().map(found::get).toList();
  }

  private static <S, V> DataFetcher<CompletableFuture<V>> loaded(
      String name, Function<S, Integer> key, Batch<V> batch) {
    return field -> {
      DataLoader<Integer, V> loader =
          field.getDataLoaderRegistry().computeIfAbsent(name, unused -> loader(name, batch, field));
      return loader.load(key.apply(Objects.requireNonNull(field.<S>getSource())));
    };
  }

  private static <V> DataLoader<Integer, V> loader(
      String name, Batch<V> batch, DataFetchingEnvironment field) {
    return DataLoaderFactory.newDataLoader(
        name,
        (List<Integer> keys) -> {
          try {
            return CompletableFuture.completedFuture(batch.load(sql(field), keys, field));
          } catch (SQLException e) {
            return CompletableFuture.failedFuture(e);
          }
        });
  }

  private static <S> DataFetcher<@Nullable Object> light(Function<S, @Nullable Object> read) {
    return new LightDataFetcher<@Nullable Object>() {
      @Override
      @SuppressWarnings("unchecked") // the wiring pairs each type with its record
      public @Nullable Object get(
          GraphQLFieldDefinition definition,
          @Nullable Object source,
          Supplier<DataFetchingEnvironment> field) {
        return read.apply((S) Objects.requireNonNull(source));
      }

      @Override
      public @Nullable Object get(DataFetchingEnvironment field) {
        return read.apply(Objects.requireNonNull(field.<S>getSource()));
      }
    };
  }
}
