package dev.fresnel.benchmarks.contestant;

import static dev.fresnel.benchmarks.contestant.Inputs.number;

import dev.fresnel.benchmarks.contestant.Statements.Album;
import dev.fresnel.benchmarks.contestant.Statements.Artist;
import dev.fresnel.benchmarks.contestant.Statements.Basket;
import dev.fresnel.benchmarks.contestant.Statements.Invoice;
import dev.fresnel.benchmarks.contestant.Statements.Line;
import dev.fresnel.benchmarks.contestant.Statements.Linked;
import dev.fresnel.benchmarks.contestant.Statements.Listed;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.sql.DataSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;

/** Code for each workload that never looks at GraphQL: JDBC straight to Jackson's generator. */
final class HandWritten implements Answerer {
  private static final JsonFactory JSON = new JsonFactory();

  // The keys that repeat are encoded once.
  private static final SerializableString ALBUMS = new SerializedString("albums");
  private static final SerializableString COMPOSER = new SerializedString("composer");
  private static final SerializableString GENRE = new SerializedString("genre");
  private static final SerializableString MILLISECONDS = new SerializedString("milliseconds");
  private static final SerializableString NAME = new SerializedString("name");
  private static final SerializableString TITLE = new SerializedString("title");
  private static final SerializableString TRACK_ID = new SerializedString("trackId");
  private static final SerializableString TRACKS = new SerializedString("tracks");
  private static final SerializableString UNIT_PRICE = new SerializedString("unitPrice");

  private final DataSource pool;

  HandWritten(DataSource pool) {
    this.pool = pool;
  }

  @Override
  public void answer(Workload workload, OutputStream out) throws SQLException {
    Map<String, Object> given = workload.variables();
    try (Connection connection = pool.getConnection();
        JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), out)) {
      Statements sql = new Statements(connection);
      json.writeStartObject().writeName("data").writeStartObject();
      switch (workload) {
        case ONE ->
            sql.each(
                Statements.TRACK_BY_KEY,
                row -> track(row, json.writeName("track")),
                number(given, "id"));
        case FLAT -> flat(sql, number(given, "first"), json);
        case NEST, DEEP, UNSEEN -> nested(sql, number(given, "first"), json);
        case FILTERED -> filtered(sql, given, json);
        case RELATED -> related(sql, number(given, "first"), json);
        case PER_PARENT -> perParent(sql, number(given, "first"), number(given, "each"), json);
        case MIXED -> mixed(sql, number(given, "first"), json);
        case RULED -> invoices(sql, Objects.requireNonNull(workload.viewer()), json);
        case WRITE -> basket(sql, Inputs.at(given, "input"), json);
      }
      json.writeEndObject().writeEndObject();
    }
  }

  private static void flat(Statements sql, int first, JsonGenerator json) throws SQLException {
    startPage("tracks", json);
    sql.each(Statements.FIRST_TRACKS + first, row -> track(row, json));
    json.writeEndArray().writeEndObject();
  }

  private static void nested(Statements sql, int first, JsonGenerator json) throws SQLException {
    List<Artist> artists = sql.artists(first);
    Map<Integer, List<Album>> albums = sql.albumsOf(artists.stream().map(Artist::id).toList());
    List<Integer> albumKeys = new ArrayList<>();
    albums.values().forEach(some -> some.forEach(album -> albumKeys.add(album.id())));
    Map<Integer, List<Listed>> tracks = sql.tracksOf(albumKeys);
    Set<Integer> genreKeys = new HashSet<>();
    tracks.values().forEach(some -> some.forEach(track -> genreKeys.add(track.genre())));
    Map<Integer, String> genres = sql.genreNames(genreKeys);

    startPage("artists", json);
    for (Artist artist : artists) {
      json.writeStartObject().writeName(NAME).writeString(artist.name());
      json.writeName(ALBUMS).writeStartArray();
      for (Album album : albums.getOrDefault(artist.id(), List.of())) {
        json.writeStartObject().writeName(TITLE).writeString(album.title());
        json.writeName(TRACKS).writeStartArray();
        for (Listed track : tracks.getOrDefault(album.id(), List.of())) {
          startListed(track, json).writeName(GENRE);
          if (track.genre() == 0) {
            json.writeNull();
          } else {
            json.writeStartObject().writeName(NAME).writeString(genres.get(track.genre()));
            json.writeEndObject();
          }
          json.writeEndObject();
        }
        json.writeEndArray().writeEndObject();
      }
      json.writeEndArray().writeEndObject();
    }
    json.writeEndArray().writeEndObject();
  }

  private static void filtered(Statements sql, Map<String, Object> given, JsonGenerator json)
      throws SQLException {
    int genre = number(given, "genre");
    int longerThan = number(given, "longerThan");
    int first = number(given, "first");
    int offset = (number(given, "page") - 1) * first;
    startPage("tracks", json);
    sql.each(Statements.FILTERED_TRACKS, row -> track(row, json), genre, longerThan, first, offset);
    json.writeEndArray().writeName("paginatorInfo").writeStartObject();
    json.writeNumberProperty("total", sql.countTracks(genre, longerThan));
    json.writeEndObject().writeEndObject();
  }

  private static void related(Statements sql, int first, JsonGenerator json) throws SQLException {
    List<Linked> tracks = sql.linkedTracks(first);
    Map<Integer, String> albums =
        sql.albumTitles(tracks.stream().map(Linked::album).distinct().toList());
    Map<Integer, String> genres =
        sql.genreNames(tracks.stream().map(Linked::genre).distinct().toList());
    Map<Integer, Integer> sales = sql.salesOf(tracks.stream().map(Linked::id).toList());
    startPage("tracks", json);
    for (Linked track : tracks) {
      json.writeStartObject().writeName(NAME).writeString(track.name());
      json.writeName("album").writeStartObject();
      json.writeName(TITLE).writeString(albums.get(track.album())).writeEndObject();
      json.writeName(GENRE).writeStartObject();
      json.writeName(NAME).writeString(genres.get(track.genre())).writeEndObject();
      json.writeName("sales").writeStartObject();
      json.writeNumberProperty("totalCount", sales.getOrDefault(track.id(), 0)).writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray().writeEndObject();
  }

  private static void perParent(Statements sql, int first, int each, JsonGenerator json)
      throws SQLException {
    List<Album> albums = sql.albums(first);
    Map<Integer, List<Listed>> tracks =
        sql.longestTracksOf(albums.stream().map(Album::id).toList(), each);
    startPage("albums", json);
    for (Album album : albums) {
      json.writeStartObject().writeName(TITLE).writeString(album.title());
      startPage("trackPage", json);
      for (Listed track : tracks.getOrDefault(album.id(), List.of())) {
        startListed(track, json).writeEndObject();
      }
      json.writeEndArray().writeEndObject().writeEndObject();
    }
    json.writeEndArray().writeEndObject();
  }

  private static void mixed(Statements sql, int first, JsonGenerator json) throws SQLException {
    startPage("entries", json);
    sql.each(Statements.FIRST_ENTRIES, row -> entry(row, json), first, first, first, first);
    json.writeEndArray().writeEndObject();
  }

  private static void entry(ResultSet row, JsonGenerator json) throws SQLException {
    String type = row.getString(2);
    json.writeStartObject().writeStringProperty("__typename", type);
    switch (type) {
      case "Album" -> json.writeName(TITLE).writeString(row.getString(3));
      case "Artist" -> json.writeStringProperty("artist", row.getString(3));
      default -> {
        json.writeName(NAME).writeString(row.getString(3));
        json.writeName(MILLISECONDS).writeNumber(row.getInt(4));
      }
    }
    json.writeEndObject();
  }

  private static void invoices(Statements sql, String viewer, JsonGenerator json)
      throws SQLException {
    List<Invoice> invoices = sql.invoicesOf(Integer.parseInt(viewer));
    Map<Integer, List<Line>> lines = sql.linesOf(invoices.stream().map(Invoice::id).toList());
    Map<Integer, String> tracks = sql.trackNames(tracksOn(lines.values()));
    json.writeName("invoices").writeStartArray();
    for (Invoice invoice : invoices) {
      json.writeStartObject().writeStringProperty("invoiceId", Integer.toString(invoice.id()));
      json.writeStringProperty("total", invoice.total().toPlainString()).writeName("lines");
      lines(lines.getOrDefault(invoice.id(), List.of()), tracks, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void basket(Statements sql, Map<?, ?> input, JsonGenerator json)
      throws SQLException {
    Basket basket = sql.createBasket(input);
    json.writeName("createBasket").writeStartObject();
    json.writeStringProperty("label", basket.label()).writeName("items");
    lines(basket.items(), sql.trackNames(tracksOn(List.of(basket.items()))), json);
    json.writeEndObject();
  }

  private static Set<Integer> tracksOn(Collection<List<Line>> lines) {
    Set<Integer> tracks = new HashSet<>();
    lines.forEach(some -> some.forEach(line -> tracks.add(line.track())));
    return tracks;
  }

  private static void lines(List<Line> lines, Map<Integer, String> tracks, JsonGenerator json) {
    json.writeStartArray();
    for (Line line : lines) {
      json.writeStartObject().writeNumberProperty("quantity", line.quantity());
      json.writeName("track").writeStartObject();
      json.writeName(NAME).writeString(tracks.get(line.track()));
      json.writeEndObject().writeEndObject();
    }
    json.writeEndArray();
  }

  private static void track(ResultSet row, JsonGenerator json) throws SQLException {
    json.writeStartObject();
    json.writeName(TRACK_ID).writeString(Integer.toString(row.getInt(1)));
    json.writeName(NAME).writeString(row.getString(2));
    json.writeName(COMPOSER).writeString(row.getString(3));
    json.writeName(MILLISECONDS).writeNumber(row.getInt(4));
    json.writeName(UNIT_PRICE).writeString(row.getBigDecimal(5).toPlainString());
    json.writeEndObject();
  }

  private static JsonGenerator startListed(Listed track, JsonGenerator json) {
    json.writeStartObject().writeName(NAME).writeString(track.name());
    return json.writeName(MILLISECONDS).writeNumber(track.milliseconds());
  }

  private static void startPage(String field, JsonGenerator json) {
    json.writeName(field).writeStartObject().writeName("data").writeStartArray();
  }
}
