package dev.fresnel.internal.verify;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.ColumnCompatibility;
import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.select.FromClauseBuilder;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Checks that the columns of a table type exist, fit their components and can be read. */
record ColumnChecks(Findings findings) {

  /**
   * Checks a table type. Its foreign keys may differ in type from their columns, since joins
   * convert them.
   */
  void table(TableType<?> table, Set<TableColumn<?, ?>> foreignKeys) {
    TableDefinition stored = findings.require(table, table.name());
    if (stored == null) {
      return;
    }
    List<Sql> present = new ArrayList<>();
    for (TableColumn<?, ?> component : table.columns()) {
      ColumnDefinition column =
          findings.require(table, stored, component.column(), component.toString());
      if (column != null) {
        present.add(Sql.of(column.quoted()));
        if (fits(
            table,
            column,
            component.type().kind(),
            foreignKeys.contains(component),
            component.toString())) {
          elements(table, column, component);
          constants(table, column, component);
        }
        nullness(table, stored, column, component);
      }
    }
    String discriminator = table.visibility().discriminator();
    if (discriminator != null) {
      unmapped(
          table,
          stored,
          discriminator,
          StorageType.TEXT,
          false,
          "the discriminator of " + table.name());
    }
    if (table.storedIn().query() == null) {
      readable(table, stored, present);
    }
    for (TableMember member : table.members()) {
      if (member instanceof ComputedField<?, ?> field && !table.takesArguments()) {
        computed(table, field);
      }
    }
  }

  /** Checks a column that no component stands for. */
  void unmapped(
      TableType<?> table,
      TableDefinition stored,
      String name,
      StorageType kind,
      boolean foreignKey,
      String user) {
    ColumnDefinition column = findings.require(table, stored, name, user);
    if (column != null) {
      fits(table, column, kind, foreignKey, user);
    }
  }

  private boolean fits(
      TableType<?> table,
      ColumnDefinition column,
      StorageType kind,
      boolean foreignKey,
      String user) {
    boolean converted =
        foreignKey
            && ((kind.integral() && column.textual())
                || (kind == StorageType.TEXT && column.integral()));
    if (converted || findings.dialect().holds(column, kind)) {
      return true;
    }
    wrongType(table, column, user, name(kind));
    return false;
  }

  private void elements(TableType<?> table, ColumnDefinition column, TableColumn<?, ?> component) {
    ColumnDefinition element = ColumnCompatibility.elementOf(column);
    StorageType kind = component.type().elementKind();
    if (component.type().kind() == StorageType.ARRAY
        && element != null
        && !findings.dialect().holds(element, kind)) {
      wrongType(table, column, component.toString(), "a list of " + name(kind));
    }
  }

  private void wrongType(TableType<?> table, ColumnDefinition column, String user, String needed) {
    findings.addAbout(
        table,
        column.name(),
        "has the type " + column.typeName() + ", but " + user + " needs " + needed);
  }

  private static String name(StorageType kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /**
   * A member that the enum lacks cannot be read. One that the column lacks cannot be written or
   * compared.
   */
  private void constants(TableType<?> table, ColumnDefinition column, TableColumn<?, ?> component) {
    List<String> constants = component.type().constants().stream().map(Object::toString).toList();
    if (constants.isEmpty() || column.labels().isEmpty()) {
      return;
    }
    List<String> unreadable =
        column.labels().stream().filter(label -> !constants.contains(label)).toList();
    List<String> unwritable =
        constants.stream().filter(constant -> !column.labels().contains(constant)).toList();
    // Types that share a table may each use only some of a column's members.
    if (!unreadable.isEmpty() && table.visibility().discriminator() == null) {
      findings.addAbout(
          table,
          column.name(),
          "can hold "
              + unreadable
              + ", which the enum of "
              + component
              + " lacks. Add constants, with @StoredAs where the names differ");
    }
    if (!unwritable.isEmpty()) {
      findings.addAbout(
          table,
          column.name(),
          "cannot hold " + unwritable + ", which the enum of " + component + " has");
    }
  }

  /**
   * The catalogue calls a column of a view or a generated column nullable whatever it holds, and
   * types that share a table leave each other's columns NULL.
   */
  private void nullness(
      TableType<?> table,
      TableDefinition stored,
      ColumnDefinition column,
      TableColumn<?, ?> component) {
    if (column.nullable()
        && !component.nullable()
        && !stored.isView()
        && table.visibility().discriminator() == null
        && !findings.writeLimits(stored).generated().contains(column.name())) {
      findings.addAbout(
          table, component.column(), "can be NULL, but " + component + " is not nullable");
    }
  }

  /** Only a query shows a missing privilege, or a view whose own tables have changed. */
  private void readable(TableType<?> table, TableDefinition stored, List<Sql> columns) {
    findings.probe(
        "The table " + table.storedIn() + " cannot be read as " + table.name(),
        () -> SelectQuery.from(FromItem.table(stored.quoted(), "")).select(columns).and(Sql.FALSE),
        row -> {});
  }

  /** Lets the database check the user's SQL, with NULL for each argument. */
  private void computed(TableType<?> table, ComputedField<?, ?> field) {
    StatementScope statement = new StatementScope(findings.environment());
    ComputedField<?, ?> bound =
        field.withArguments(Collections.nCopies(field.parameters().size(), null));
    findings.probe(
        "The SQL of " + field + " fails",
        () ->
            statement.withoutRowRules(
                () -> {
                  FromClauseBuilder from = new FromClauseBuilder(statement);
                  Sql value = from.table(table, TrashedFilter.WITH).value(bound).sql();
                  return from.query().select(value).limit(new RowLimit(0, 0));
                }),
        row -> {});
  }
}
