package dev.fresnel.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.jdbc.DialectFactory;
import dev.fresnel.internal.sql.AfterPosition;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeysetConditionTest {
  private static final Dialect POSTGRES = DialectFactory.forProduct("PostgreSQL");
  private static final SqlExpression YEAR = column("year");
  private static final OrderTerm BY_ID = OrderTerm.ascending(column("id"));

  private static SqlExpression column(String name) {
    return new SqlExpression(Sql.of(name), SqlType.of(StorageType.INT), false);
  }

  private static Sql after(OrderTerm first, String... cursor) {
    return KeysetCondition.of(POSTGRES, List.of(first, BY_ID), Arrays.asList(cursor));
  }

  private static String text(Sql keyset) {
    return POSTGRES.render(keyset).text();
  }

  @Test
  void oneDirectionWithoutNullsIsARowComparison() {
    assertThat(text(after(OrderTerm.ascending(YEAR), "1999", "7")))
        .isEqualTo("(year, id) > (?, ?)");
  }

  @Test
  void mixedDirectionsAreSpelledOutWithABoundForTheIndex() {
    assertThat(text(after(new OrderTerm(YEAR, true, false), "1999", "7")))
        .isEqualTo("(year <= ? AND (year < ? OR (year = ? AND id > ?)))");
  }

  @Test
  void nullsThatSortLastFollowEveryValue() {
    Sql keyset = after(OrderTerm.ascending(YEAR.orNull()), "1999", "7");

    assertThat(text(keyset)).isEqualTo("((year > ? OR year IS NULL) OR (year = ? AND id > ?))");
    assertThat(text(((AfterPosition) keyset).amongValues())).isEqualTo("(year, id) > (?, ?)");
  }

  @Test
  void afterANullComeOtherNullsAndTheValuesThatSortLater() {
    assertThat(text(after(new OrderTerm(YEAR.orNull(), false, false), null, "7")))
        .isEqualTo("(year IS NULL AND id > ?)");
    assertThat(text(after(new OrderTerm(YEAR.orNull(), false, true), null, "7")))
        .isEqualTo("(year IS NOT NULL OR (year IS NULL AND id > ?))");
  }

  @Test
  void aCursorThatDoesNotFitTheSortIsAClientError() {
    assertThatThrownBy(() -> after(OrderTerm.ascending(YEAR), "7"))
        .isInstanceOf(ClientException.class);
    assertThatThrownBy(() -> after(OrderTerm.ascending(YEAR), "last year", "7"))
        .isInstanceOf(ClientException.class);
  }
}
