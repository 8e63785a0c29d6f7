package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * The table types that describe one link table. The rules of all of them apply to every relation
 * over that table, wherever they are declared and however they spell its name.
 */
public record LinkRecords(List<Table<?>> records) {

  /** The records of a relation's link table. The one that it was compiled with comes first. */
  public static LinkRecords of(Table<?> link, Environment environment) {
    List<Table<?>> records = new ArrayList<>(1);
    if (!link.columns().isEmpty()) {
      records.add(link);
    }
    for (Table<?> other : environment.schemaTables().namedLike(link, environment)) {
      if (other != link && SchemaTables.sameTable(link, other, environment)) {
        records.add(other);
      }
    }
    return new LinkRecords(records);
  }

  /** The link row as the record that a {@code @Link} field reads, if the table has one. */
  static Alias readable(Alias link) {
    List<Table<?>> records = of(link.table(), link.statement().environment()).records();
    return records.isEmpty() || records.get(0).reach().discriminator() != null
        ? link
        : as(records.get(0), link);
  }

  /** The condition that a link is visible to the viewer. It may be soft-deleted. */
  public Sql visible(Alias link) {
    return Sql.and(records.stream().map(record -> rules(record, link, Trashed.WITH)).toList());
  }

  /** The condition that a link is visible to the viewer and is not soft-deleted. */
  public Sql live(Alias link) {
    return Sql.and(records.stream().map(record -> rules(record, link, Trashed.WITHOUT)).toList());
  }

  /** The same, without the rules that {@link From} has added for the alias's own table type. */
  Sql otherRules(Alias link) {
    return Sql.and(
        records.stream()
            .filter(record -> record != link.table())
            .map(record -> rules(record, link, Trashed.WITHOUT))
            .toList());
  }

  /** A record with a discriminator has a say only in the rows of its own kind. */
  private static Sql rules(Table<?> record, Alias link, Trashed trashed) {
    Alias row = as(record, link);
    Statement statement = row.statement();
    Reach<?> reach = record.reach();
    List<Sql> conditions = new ArrayList<>(2);
    TableColumn<?, ?> deletedAt = reach.deletedAt();
    if (deletedAt != null && trashed == Trashed.WITHOUT) {
      conditions.add(deletedAt.isNull().render(statement, row));
    }
    if (reach.personal() && !statement.seesAll()) {
      conditions.add(reach.visible(statement, row));
    }
    String discriminator = reach.discriminator();
    return discriminator == null || conditions.isEmpty()
        ? Sql.and(conditions)
        : Sql.or(
            List.of(
                Sql.not(row.holdsName(row.raw(discriminator, Kind.TEXT), record)),
                Sql.and(conditions)));
  }

  private static Alias as(Table<?> record, Alias link) {
    return record == link.table() ? link : Alias.of(link.statement(), record, link.name());
  }
}
