/**
 * Runs a request on each database and through both fronts, and holds the fronts to one answer.
 *
 * <pre>{@code
 * class AlbumTest {
 *   @RegisterExtension
 *   static final Fixture MUSIC = Fixture.of(MusicSchema::create, """
 *       CREATE TABLE album (album_id INT PRIMARY KEY, title TEXT NOT NULL);
 *       INSERT INTO album VALUES (1, 'Low Tide');
 *       """);
 *
 *   @OnEachDatabase
 *   void findsARowByItsKey(Client client) {
 *     client.query("{ album(albumId: 1) { title } }")
 *         .hasData("{album: {title: 'Low Tide'}}")
 *         .tookAtMost(1);
 *   }
 * }
 * }</pre>
 */
package dev.fresnel.conformance.harness;
