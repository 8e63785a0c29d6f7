package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Json;
import java.io.IOException;
import java.nio.file.Path;

/** The program under modules/, which every way of building must turn into the same API. */
final class Inventory {
  static final Project RECORDS = new Project(Layout.BUILDS.resolve("modules/records"));
  static final Project SCHEMA = new Project(Layout.BUILDS.resolve("modules/schema"));

  private static final String TABLES =
      """
      CREATE TABLE maker (maker_id INT PRIMARY KEY, name VARCHAR, city VARCHAR, active BOOLEAN);
      CREATE TABLE tool (tool_id INT PRIMARY KEY, maker_id INT, title VARCHAR, grams INT,
        price DECIMAL(6, 2), grade VARCHAR);
      INSERT INTO maker VALUES (1, 'Holt', NULL, TRUE);
      INSERT INTO tool VALUES (1, 1, 'Axe', NULL, 19.5, 'INDUSTRIAL');
      """;
  private static final String QUERY =
      """
      { makers(where: {name: {equal: "Holt"}}) {
          name city active toolCount tools { label grams price grade tags }
        }
        gift(wish: {ideas: [null]}) { price ... on Voucher { code } } }
      """;
  private static final String ANSWER =
      """
      {"data": {
        "makers": [{"name": "Holt", "city": null, "active": true, "toolCount": 1, "tools": [
          {"label": "Axe", "grams": null, "price": "19.50", "grade": "INDUSTRIAL", "tags": ["Axe", null]}]}],
        "gift": {"price": "10", "code": "TEN"}}}
      """;

  private Inventory() {}

  static Project inOneModule(Path folder) throws IOException {
    return new Project(folder).copy("modules/records", "modules/schema");
  }

  static void assertAnswers(Project built, Path... moreClasses) throws Exception {
    assertThat(Json.parse(built.ask("shop.api.InventorySchema", TABLES, QUERY, moreClasses)))
        .isEqualTo(Json.parse(ANSWER));
  }

  /** The SDL is the one that Maven made of two modules, and the API gives the right answers. */
  static void assertSame(Project built) throws Exception {
    assertThat(built.sdl("inventory")).isEqualTo(SCHEMA.sdl("inventory"));
    assertAnswers(built);
  }
}
