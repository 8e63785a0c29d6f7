package dev.fresnel.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.jdbc.DialectFactory;
import dev.fresnel.internal.value.StorageType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SqlRenderingTest {
  private static final Dialect POSTGRES = DialectFactory.forProduct("PostgreSQL");
  private static final Dialect MARIADB = DialectFactory.forProduct("MariaDB");
  private static final Dialect SQLITE = DialectFactory.forProduct("SQLite");

  private static final SqlExpression ID = column("id", false);
  private static final SqlExpression YEAR = column("year", true);
  private static final SelectQuery ALBUMS =
      SelectQuery.from(FromItem.table("album", "t")).select(ID.sql());

  private static SqlExpression column(String name, boolean nullable) {
    return new SqlExpression(new ColumnName("t", name), SqlType.of(StorageType.INT), nullable);
  }

  private static String text(Sql tree) {
    return SQLITE.render(tree).text();
  }

  @Test
  void clausesAndParametersComeInTheOrderOfTheText() {
    SelectQuery query =
        ALBUMS
            .limit(new RowLimit(20, 10))
            .orderBy(List.of(OrderTerm.ascending(ID)))
            .groupBy(List.of(ID.sql()))
            .and(Sql.equal(YEAR.sql(), BoundValue.of(1999)));

    RenderedSql sql = SQLITE.render(query);

    assertThat(sql.text())
        .isEqualTo(
            "SELECT t.id FROM album t WHERE t.year = ? GROUP BY t.id ORDER BY t.id LIMIT ? OFFSET ?");
    assertThat(sql.parameters()).extracting(BoundValue::value).containsExactly(1999L, 10L, 20L);
  }

  @Test
  void changingAQueryLeavesTheOriginalAsItWas() {
    SelectQuery none = ALBUMS.and(Sql.FALSE);

    assertThat(text(none)).isEqualTo("SELECT t.id FROM album t WHERE 1 = 0");
    assertThat(text(ALBUMS)).isEqualTo("SELECT t.id FROM album t");
  }

  @Test
  void eachDialectSpellsTheSameTreeInItsOwnWay() {
    SelectQuery query =
        ALBUMS
            .and(InList.of(List.of(ID), List.of(1, 2)))
            .orderBy(List.of(OrderTerm.ascending(YEAR)))
            .with(SelectQuery.Modifier.FOR_UPDATE);

    assertThat(POSTGRES.render(query).text())
        .endsWith("WHERE t.id = ANY(?) ORDER BY t.year NULLS LAST FOR NO KEY UPDATE");
    assertThat(MARIADB.render(query).text())
        .endsWith("WHERE t.id IN (?, ?) ORDER BY (t.year) IS NULL, t.year FOR UPDATE");
    assertThat(SQLITE.render(query).text())
        .endsWith("WHERE t.id IN (?, ?) ORDER BY t.year NULLS LAST");
  }

  @Test
  void anOrInsideAnAndKeepsItsBrackets() {
    Sql either = Sql.or(List.of(Sql.of("a"), Sql.of("b")));

    assertThat(text(Sql.and(List.of(either, Sql.of("c"))))).isEqualTo("((a OR b) AND c)");
  }

  @Test
  void constantsAreFoldedAway() {
    assertThat(Sql.and(List.of(Sql.TRUE, Sql.of("a")))).isEqualTo(Sql.of("a"));
    assertThat(Sql.and(List.of(Sql.of("a"), Sql.FALSE))).isEqualTo(Sql.FALSE);
    assertThat(Sql.or(List.of())).isEqualTo(Sql.FALSE);
    assertThat(Sql.not(InList.of(List.of(ID), List.of()))).isEqualTo(Sql.TRUE);
  }

  @Test
  void aComplementKeepsNullRowsAndUsesPlainNotWhereThereAreNone() {
    assertThat(text(Sql.not(Sql.of("a = b")))).isEqualTo("(a = b) IS NOT TRUE");
    assertThat(text(Sql.not(new ExistsTest(ALBUMS))))
        .isEqualTo("(NOT EXISTS (SELECT t.id FROM album t))");
  }

  @Test
  void aLongRunOfConditionsIsWrittenAsAShallowTree() {
    String sql = text(Sql.or(Collections.nCopies(2048, Sql.of("a"))));

    // Halving 2,048 seven times leaves runs of 16.
    assertThat(sql).startsWith("(".repeat(8) + "a OR a");
    assertThat(sql.chars().filter(letter -> letter == 'a')).hasSize(2048);
  }

  @Test
  void aReplacementReachesIntoSubqueries() {
    Sql recent = Sql.of("recent");
    SelectQuery query = ALBUMS.and(Sql.not(new ExistsTest(ALBUMS.and(recent))));

    assertThat(text(query.replace(recent, Sql.of("old"))))
        .endsWith("WHERE (NOT EXISTS (SELECT t.id FROM album t WHERE old))");
  }

  @Test
  void aLimitedBranchOfAUnionBecomesADerivedTable() {
    assertThat(text(new UnionAll(List.of(ALBUMS.limit(RowLimit.ONE), ALBUMS))))
        .isEqualTo(
            "SELECT * FROM (SELECT t.id FROM album t LIMIT 1) b UNION ALL SELECT t.id FROM album t");
  }

  @Test
  void bracesInAnOperandAreNotTakenForAPlace() {
    assertThat(text(Sql.format("f({}, {})", Sql.of("'{}'"), Sql.of("b")))).isEqualTo("f('{}', b)");
  }

  @Test
  void writesAreRendered() {
    Sql one = BoundValue.of(1);

    assertThat(
            text(new InsertStatement("a", List.of("x"), List.of(List.of(one), List.of(Sql.NULL)))))
        .isEqualTo("INSERT INTO a (x) VALUES (?), (NULL)");
    assertThat(MARIADB.render(new InsertStatement("a", List.of(), List.of())).text())
        .isEqualTo("INSERT INTO a () VALUES ()");
    assertThat(text(new UpdateStatement("a", Map.of("x", one), Sql.of("y"))))
        .isEqualTo("UPDATE a SET x = ? WHERE y");
    assertThat(text(new DeleteStatement("a", Sql.FALSE))).isEqualTo("DELETE FROM a WHERE 1 = 0");
  }
}
