package dev.fresnel.benchmarks.contestant;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The SQL that the hand-written contestant and graphql-java share: one prepared statement for each
 * level, with only the columns that the workloads ask for, and keys sent as one binary array. A
 * LIMIT that would be the only parameter is written out, which lets PostgreSQL keep the plan.
 */
final class Statements {
  static final String TRACKS =
      "SELECT track_id, name, composer, milliseconds, unit_price FROM track";
  static final String TRACK_BY_KEY = TRACKS + " WHERE track_id = ?";
  static final String FIRST_TRACKS = TRACKS + " ORDER BY track_id LIMIT ";
  static final String FILTERED_TRACKS =
      TRACKS
          + " WHERE genre_id = ? AND milliseconds > ?"
          + " ORDER BY milliseconds DESC, track_id LIMIT ? OFFSET ?";
  static final String FIRST_ENTRIES =
      """
      (SELECT album_id, 'Album', title, 0 FROM album ORDER BY 1 LIMIT ?)
      UNION ALL (SELECT artist_id, 'Artist', name, 0 FROM artist ORDER BY 1 LIMIT ?)
      UNION ALL (SELECT track_id, 'Track', name, milliseconds FROM track ORDER BY 1 LIMIT ?)
      ORDER BY 1, 2 LIMIT ?
      """;

  record Artist(int id, @Nullable String name) {}

  record Album(int id, String title) {}

  interface Named {
    String name();
  }

  interface OfGenre {
    int genre();
  }

  /** A track that was read with its length. */
  interface Titled extends Named {
    int milliseconds();
  }

  record Track(int id, String name, @Nullable String composer, int milliseconds, BigDecimal price)
      implements Titled {
    static Track read(ResultSet row) throws SQLException {
      return new Track(
          row.getInt(1), row.getString(2), row.getString(3), row.getInt(4), row.getBigDecimal(5));
    }
  }

  /** A track below an album; its genre is 0 where it has none or none is asked for. */
  record Listed(String name, int milliseconds, int genre) implements Titled, OfGenre {}

  /** A track with its foreign keys. */
  record Linked(int id, String name, int album, int genre) implements Named, OfGenre {}

  record Invoice(int id, BigDecimal total) {}

  record Line(int quantity, int track) {}

  record Basket(String label, List<Line> items) {}

  interface Reader<T> {
    T read(ResultSet row) throws SQLException;
  }

  interface Visitor {
    void visit(ResultSet row) throws SQLException;
  }

  private final Connection connection;

  Statements(Connection connection) {
    this.connection = connection;
  }

  int countTracks(int genre, int longerThan) throws SQLException {
    String sql = "SELECT count(*) FROM track WHERE genre_id = ? AND milliseconds > ?";
    return list(sql, row -> row.getInt(1), genre, longerThan).get(0);
  }

  List<Artist> artists(int first) throws SQLException {
    return list(
        "SELECT artist_id, name FROM artist ORDER BY artist_id LIMIT " + first,
        row -> new Artist(row.getInt(1), row.getString(2)));
  }

  List<Album> albums(int first) throws SQLException {
    return list(
        "SELECT album_id, title FROM album ORDER BY album_id LIMIT " + first,
        row -> new Album(row.getInt(1), row.getString(2)));
  }

  Map<Integer, List<Album>> albumsOf(Collection<Integer> artists) throws SQLException {
    return groups(
        "SELECT artist_id, album_id, title FROM album WHERE artist_id = ANY(?) ORDER BY album_id",
        row -> new Album(row.getInt(2), row.getString(3)),
        array(artists));
  }

  Map<Integer, List<Listed>> tracksOf(Collection<Integer> albums) throws SQLException {
    return groups(
        "SELECT album_id, name, milliseconds, genre_id FROM track"
            + " WHERE album_id = ANY(?) ORDER BY track_id",
        row -> new Listed(row.getString(2), row.getInt(3), row.getInt(4)),
        array(albums));
  }

  Map<Integer, List<Listed>> longestTracksOf(Collection<Integer> albums, int each)
      throws SQLException {
    return groups(
        """
        SELECT id, name, milliseconds FROM unnest(?) id, LATERAL (
          SELECT name, milliseconds FROM track WHERE album_id = id
          ORDER BY milliseconds DESC, track_id LIMIT ?) page
        """,
        row -> new Listed(row.getString(2), row.getInt(3), 0),
        array(albums),
        each);
  }

  List<Linked> linkedTracks(int first) throws SQLException {
    return list(
        "SELECT track_id, name, album_id, genre_id FROM track ORDER BY track_id LIMIT " + first,
        row -> new Linked(row.getInt(1), row.getString(2), row.getInt(3), row.getInt(4)));
  }

  Map<Integer, Integer> salesOf(Collection<Integer> tracks) throws SQLException {
    Map<Integer, Integer> counts = new HashMap<>();
    each(
        "SELECT track_id, count(*) FROM invoice_line WHERE track_id = ANY(?) GROUP BY track_id",
        row -> counts.put(row.getInt(1), row.getInt(2)),
        array(tracks));
    return counts;
  }

  Map<Integer, String> albumTitles(Collection<Integer> albums) throws SQLException {
    return names("SELECT album_id, title FROM album WHERE album_id = ANY(?)", albums);
  }

  Map<Integer, String> genreNames(Collection<Integer> genres) throws SQLException {
    return names("SELECT genre_id, name FROM genre WHERE genre_id = ANY(?)", genres);
  }

  Map<Integer, String> trackNames(Collection<Integer> tracks) throws SQLException {
    return names("SELECT track_id, name FROM track WHERE track_id = ANY(?)", tracks);
  }

  List<Invoice> invoicesOf(int customer) throws SQLException {
    return list(
        "SELECT invoice_id, total FROM invoice WHERE customer_id = ? ORDER BY invoice_id",
        row -> new Invoice(row.getInt(1), row.getBigDecimal(2)),
        customer);
  }

  Map<Integer, List<Line>> linesOf(Collection<Integer> invoices) throws SQLException {
    return groups(
        "SELECT invoice_id, quantity, track_id FROM invoice_line"
            + " WHERE invoice_id = ANY(?) ORDER BY invoice_line_id",
        row -> new Line(row.getInt(2), row.getInt(3)),
        array(invoices));
  }

  /** Two inserts and a commit. The foreign key is left to refuse a track that does not exist. */
  Basket createBasket(Map<?, ?> input) throws SQLException {
    List<Integer> tracks = new ArrayList<>();
    List<Integer> quantities = new ArrayList<>();
    for (Object item : Inputs.<List<?>>at(input, "items", "create")) {
      tracks.add(Inputs.number((Map<?, ?>) item, "trackId"));
      quantities.add(Inputs.number((Map<?, ?>) item, "quantity"));
    }
    String label = Inputs.at(input, "label");
    connection.setAutoCommit(false);
    int basket =
        list(
                "INSERT INTO basket (label) VALUES (?) RETURNING basket_id",
                row -> row.getInt(1),
                label)
            .get(0);
    List<Line> items =
        list(
            "INSERT INTO item (basket_id, track_id, quantity)"
                + " SELECT ?, * FROM unnest(?, ?) RETURNING quantity, track_id",
            row -> new Line(row.getInt(1), row.getInt(2)),
            basket,
            array(tracks),
            array(quantities));
    connection.commit();
    connection.setAutoCommit(true);
    return new Basket(label, items);
  }

  <T> List<T> list(String sql, Reader<T> reader, Object... values) throws SQLException {
    List<T> rows = new ArrayList<>();
    each(sql, row -> rows.add(reader.read(row)), values);
    return rows;
  }

  void each(String sql, Visitor visitor, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          visitor.visit(rows);
        }
      }
    }
  }

  /** The rows by their first column. */
  private <T> Map<Integer, List<T>> groups(String sql, Reader<T> reader, Object... values)
      throws SQLException {
    Map<Integer, List<T>> groups = new HashMap<>();
    each(
        sql,
        row ->
            groups.computeIfAbsent(row.getInt(1), key -> new ArrayList<>()).add(reader.read(row)),
        values);
    return groups;
  }

  private Map<Integer, String> names(String sql, Collection<Integer> keys) throws SQLException {
    Map<Integer, String> names = new HashMap<>();
    each(sql, row -> names.put(row.getInt(1), row.getString(2)), array(keys));
    return names;
  }

  private static Object array(Collection<Integer> numbers) {
    int[] array = new int[numbers.size()];
    int at = 0;
    for (int number : numbers) {
      array[at++] = number;
    }
    return array;
  }
}
