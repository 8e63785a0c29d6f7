package dev.fresnel.benchmarks.spring;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
      "SELECT track_id, name, composer, milliseconds, unit_price FROM track";

  // Public, so that graphql-java reads them through generated lambdas and not by reflection.
  public record Page<T>(List<T> data) {}

  public record Track(
      int trackId, String name, @Nullable String composer, int milliseconds, String unitPrice) {}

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
    Map<Integer, Genre> genres = new HashMap<>();
    each(
        "SELECT genre_id, name FROM genre WHERE genre_id = ANY(?)",
        tracks.stream().mapToInt(Listed::genreId).distinct().toArray(),
        row -> genres.put(row.getInt(1), new Genre(row.getString(2))));
    Map<Listed, Genre> found = new HashMap<>();
    tracks.forEach(track -> found.put(track, genres.get(track.genreId())));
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
        row.getBigDecimal(5).toPlainString());
  }
}
