package dev.fresnel.conformance.access.rows;

import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Viewer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Random rows for {@link Blog}, and its rules said again in plain Java. */
record World(Map<String, List<List<Object>>> tables) {
  static final int PEOPLE = 6;
  static final int ENTRIES = 18;

  private static final String TABLES =
      """
      CREATE TABLE person (person_id INT PRIMARY KEY, tenant VARCHAR(5) NOT NULL, score INT NOT NULL);
      CREATE TABLE friendship (person_id INT, friend_id INT, PRIMARY KEY (person_id, friend_id));
      CREATE TABLE post (post_id INT PRIMARY KEY, person_id INT NOT NULL, score INT NOT NULL,
        published BOOLEAN NOT NULL, deleted_at TIMESTAMP);
      CREATE TABLE note (note_id INT PRIMARY KEY, person_id INT NOT NULL, score INT NOT NULL);
      CREATE TABLE reply (reply_id INT PRIMARY KEY, post_id INT NOT NULL, score INT NOT NULL,
        rating_stars INT NOT NULL, review VARCHAR(20) NOT NULL, marks VARCHAR(20) NOT NULL,
        notes VARCHAR(20) NOT NULL);
      CREATE TABLE liking (person_id INT, post_id INT, score INT NOT NULL, PRIMARY KEY (person_id, post_id));
      CREATE TABLE bookmark (bookmark_id INT PRIMARY KEY, owner_id INT NOT NULL,
        entry_type VARCHAR(5) NOT NULL, entry_id INT NOT NULL, score INT NOT NULL);
      """;

  static World random(Random random) {
    Supplier<Integer> person = () -> 1 + random.nextInt(PEOPLE);
    Supplier<Integer> entry = () -> 1 + random.nextInt(ENTRIES);
    Supplier<Integer> score = () -> random.nextInt(5) - 1;
    return new World(
        new TreeMap<>(
            Map.of(
                "person", rows(PEOPLE, id -> row(id, tenantOf(id), score.get())),
                "friendship", rows(8, id -> row(person.get(), person.get())),
                "post",
                    rows(ENTRIES, id -> row(id, person.get(), score.get(), random.nextBoolean())),
                "note", rows(ENTRIES, id -> row(id, person.get(), score.get())),
                "reply",
                    rows(
                        40,
                        id ->
                            row(
                                id,
                                entry.get(),
                                score.get(),
                                id % 3,
                                "{\"stars\": " + id % 4 + "}",
                                "[" + id % 3 + ", " + id % 5 + "]",
                                "{\"k" + id % 2 + "\": " + id % 3 + "}")),
                "liking", rows(40, id -> liking(person.get(), entry.get())),
                "bookmark",
                    rows(
                        40,
                        id ->
                            row(
                                id,
                                person.get(),
                                random.nextBoolean() ? "Post" : "Note",
                                entry.get(),
                                score.get())))));
  }

  static String tenantOf(int personId) {
    return personId % 3 == 0 ? "south" : "north";
  }

  /** The world with only the rows that a viewer may see. */
  World seenBy(Viewer viewer) {
    Integer me = viewer.signedIn() ? Integer.valueOf(viewer.id()) : null;
    Map<String, List<List<Object>>> seen = new TreeMap<>(tables);
    BiConsumer<String, Predicate<List<Object>>> keep =
        (table, test) -> seen.put(table, tables.get(table).stream().filter(test).toList());
    keep.accept("person", person -> person.get(1).equals(viewer.attribute("tenant")));
    keep.accept("liking", liking -> (int) liking.get(2) >= 0);
    keep.accept("note", note -> note.get(1).equals(me));
    keep.accept("bookmark", bookmark -> bookmark.get(1).equals(me));
    keep.accept(
        "post",
        post ->
            !isDeleted(post)
                && ((boolean) post.get(3)
                    || post.get(1).equals(me)
                    || tables.get("friendship").contains(row(post.get(1), me))));
    keep.accept(
        "reply",
        reply ->
            (int) reply.get(2) >= 0
                && seen.get("post").stream().anyMatch(post -> post.get(0).equals(reply.get(1))));
    return new World(seen);
  }

  void fill(Sandbox sandbox) {
    sandbox.run(TABLES);
    tables.forEach(
        (table, rows) -> {
          if (!rows.isEmpty()) {
            sandbox.insert(
                table.equals("post") ? "post (post_id, person_id, score, published)" : table, rows);
          }
        });
    sandbox.run("UPDATE post SET deleted_at = '2020-01-01 00:00:00' WHERE post_id IN (5, 11);");
    // Without statistics PostgreSQL plans for far larger tables, which takes most of the time.
    tables.keySet().forEach(table -> sandbox.run("[POSTGRES] ANALYZE " + table + ";"));
  }

  private static List<Object> liking(int person, int post) {
    return row(person, post, (person + post) % 4 - 1);
  }

  private static boolean isDeleted(List<Object> post) {
    return Set.of(5, 11).contains(post.get(0));
  }

  private static List<List<Object>> rows(int count, IntFunction<List<Object>> row) {
    return IntStream.rangeClosed(1, count).mapToObj(row).distinct().toList();
  }

  private static List<Object> row(Object... values) {
    return Arrays.asList(values);
  }
}
