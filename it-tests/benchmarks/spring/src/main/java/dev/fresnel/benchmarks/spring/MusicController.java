package dev.fresnel.benchmarks.spring;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.BatchMapping;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Controller;

/** Batch mappings over the same statements as the hand-written contestant's. */
@Controller
class MusicController {
  private static final String TRACKS =
      "SELECT track_id, name, composer, milliseconds, unit_price, album_id, genre_id FROM track";

  // Public, so that graphql-java reads them through generated lambdas and not by reflection.
  public record Page<T>(List<T> data) {}

  public record Track(
      int trackId,
      String name,
      @Nullable String composer,
      int milliseconds,
      String unitPrice,
      int albumId,
      int genreId) {}

  public record Sales(int totalCount) {}

  public record Artist(int id, @Nullable String name) {}

  public record Album(int id, String title) {}

  public record Listed(String name, int milliseconds, int genreId) {}

  public record Genre(@Nullable String name) {}

  private final JdbcTemplate jdbc;

  MusicController(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  @QueryMapping
  @Nullable Track track(@Argument int trackId) {
    List<Track> found = jdbc.query(TRACKS + " WHERE track_id = ?", MusicController::read, trackId);
    return found.isEmpty() ? null : found.get(0);
  }

  @QueryMapping
  Page<Track> tracks(@Argument int first) {
    return new Page<>(
        jdbc.query(TRACKS + " ORDER BY track_id LIMIT " + first, MusicController::read));
  }

  @QueryMapping
  Page<Artist> artists(@Argument int first) {
    return new Page<>(
        jdbc.query(
            "SELECT artist_id, name FROM artist ORDER BY artist_id LIMIT " + first,
            (row, n) -> new Artist(row.getInt(1), row.getString(2))));
  }

  @BatchMapping
  List<List<Album>> albums(List<Artist> artists) {
    return children(
        "SELECT artist_id, album_id, title FROM album WHERE artist_id = ANY(?) ORDER BY album_id",
        artists.stream().mapToInt(Artist::id).toArray(),
        (row, n) -> new Album(row.getInt(2), row.getString(3)));
  }

  @BatchMapping(field = "tracks")
  List<List<Listed>> tracksOf(List<Album> albums) {
    return children(
        "SELECT album_id, name, milliseconds, genre_id FROM track"
            + " WHERE album_id = ANY(?) ORDER BY track_id",
        albums.stream().mapToInt(Album::id).toArray(),
        (row, n) -> new Listed(row.getString(2), row.getInt(3), row.getInt(4)));
  }

  @BatchMapping
  Map<Listed, Genre> genre(List<Listed> tracks) {
    return genres(tracks, Listed::genreId);
  }

  @BatchMapping(field = "genre")
  Map<Track, Genre> genreOf(List<Track> tracks) {
    return genres(tracks, Track::genreId);
  }

  @BatchMapping
  Map<Track, Album> album(List<Track> tracks) {
    return byKey(
        "SELECT album_id, title FROM album WHERE album_id = ANY(?)",
        tracks,
        Track::albumId,
        (row, n) -> new Album(row.getInt(1), row.getString(2)));
  }

  @BatchMapping
  Map<Track, Sales> sales(List<Track> tracks) {
    Map<Track, Sales> counts =
        byKey(
            "SELECT track_id, count(*) FROM invoice_line WHERE track_id = ANY(?) GROUP BY track_id",
            tracks,
            Track::trackId,
            (row, n) -> new Sales(row.getInt(2)));
    counts.replaceAll((track, sales) -> sales == null ? new Sales(0) : sales);
    return counts;
  }

  private <P> Map<P, Genre> genres(List<P> tracks, ToIntFunction<P> key) {
    return byKey(
        "SELECT genre_id, name FROM genre WHERE genre_id = ANY(?)",
        tracks,
        key,
        (row, n) -> new Genre(row.getString(2)));
  }

  private <P, T> Map<P, T> byKey(
      String sql, List<P> parents, ToIntFunction<P> key, RowMapper<T> mapper) {
    Map<Integer, T> rows = new HashMap<>();
    each(
        sql,
        parents.stream().mapToInt(key).distinct().toArray(),
        row -> rows.put(row.getInt(1), mapper.mapRow(row, 0)));
    Map<P, T> found = new HashMap<>();
    parents.forEach(parent -> found.put(parent, rows.get(key.applyAsInt(parent))));
    return found;
  }

  private <T> List<List<T>> children(String sql, int[] parents, RowMapper<T> mapper) {
    Map<Integer, List<T>> groups = new HashMap<>();
    each(
        sql,
        parents,
        row ->
            groups
                .computeIfAbsent(row.getInt(1), key -> new ArrayList<>())
                .add(mapper.mapRow(row, 0)));
    List<List<T>> lists = new ArrayList<>(parents.length);
    for (int parent : parents) {
      lists.add(groups.getOrDefault(parent, List.of()));
    }
    return lists;
  }

  private void each(String sql, int[] keys, RowCallbackHandler handler) {
    jdbc.query(sql, statement -> statement.setObject(1, keys), handler);
  }

  private static Track read(ResultSet row, int number) throws SQLException {
    return new Track(
        row.getInt(1),
        row.getString(2),
        row.getString(3),
        row.getInt(4),
        row.getBigDecimal(5).toPlainString(),
        row.getInt(6),
        row.getInt(7));
  }
}
