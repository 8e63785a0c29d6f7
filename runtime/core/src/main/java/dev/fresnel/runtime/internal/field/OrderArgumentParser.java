package dev.fresnel.runtime.internal.field;

import dev.fresnel.annotation.Schema;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Attribute;
import dev.fresnel.runtime.internal.model.Entity;
import dev.fresnel.runtime.internal.model.Member;
import dev.fresnel.runtime.internal.model.RandomOrder;
import dev.fresnel.runtime.internal.model.Reached;
import dev.fresnel.runtime.internal.model.SharedAttribute;
import dev.fresnel.runtime.internal.model.Sort;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableRelation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one clause of an {@code order} argument. A field's name wins over a keyword's. */
final class OrderArgumentParser {
  private final Call call;
  private boolean descending;
  private @Nullable Boolean nullsLead;
  private int depth;
  private int paths;

  private OrderArgumentParser(Call call) {
    this.call = call;
  }

  static List<Sort<?>> read(Entity<?> entity, List<?> clauses, Call call) {
    if (clauses.size() > call.limits().sortSize()) {
      throw Faults.overLimit("sortSize", call.limits().sortSize(), "The number of sort clauses");
    }
    boolean wrapped = call.engine().wiring().syntax() == Schema.Syntax.WRAPPED;
    List<Sort<?>> sorts = new ArrayList<>(clauses.size());
    for (Object clause : clauses) {
      OrderArgumentParser reader = new OrderArgumentParser(call);
      Attribute<?, ?> value =
          wrapped
              ? reader.keyword(entity, entry(clause), null)
              : reader.clause(entity, clause, null);
      sorts.add(new Sort<>(value, reader.descending, reader.nullsLead));
    }
    return sorts;
  }

  /** The value to sort by. Inside a relation, it is already a value of the relation's parent. */
  private Attribute<?, ?> clause(
      Entity<?> entity, Object clause, @Nullable TableRelation<?, ?> inside) {
    Map.Entry<String, Object> entry = entry(clause);
    if (!entity.tables(call).stream().allMatch(table -> table.field(entry.getKey()) != null)) {
      return keyword(entity, entry, inside);
    }
    Attribute<?, ?> value =
        SharedAttribute.across(
            entity, call, table -> field(table, entry.getKey(), entry.getValue()));
    return inside == null ? value : Reached.of(inside, value, descending);
  }

  private Attribute<?, ?> keyword(
      Entity<?> entity, Map.Entry<String, Object> entry, @Nullable TableRelation<?, ?> inside) {
    String name = entry.getKey();
    return switch (name) {
      case "random" -> new RandomOrder<>(entity);
      case "count" -> {
        direction(entry.getValue());
        yield Objects.requireNonNull(inside).count();
      }
      case "least", "greatest" ->
          Reached.of(
              Objects.requireNonNull(inside),
              clause(entity, entry.getValue(), null),
              name.equals("greatest"));
      default -> {
        nullsLead = name.equals("field") ? null : (Boolean) name.equals("nullsFirst");
        yield clause(entity, entry.getValue(), inside);
      }
    };
  }

  private Attribute<?, ?> field(Table<?> table, String name, Object value) {
    Member member = Objects.requireNonNull(table.field(name));
    member.requireReadable(call);
    if (++paths > call.limits().filterSize()) {
      throw Faults.overLimit("filterSize", call.limits().filterSize(), "The size of the sort");
    }
    if (!(member instanceof TableRelation<?, ?> relation)) {
      direction(value);
      return (Attribute<?, ?>) member;
    }
    if (++depth > call.limits().filterDepth()) {
      throw Faults.overLimit("filterDepth", call.limits().filterDepth(), "The depth of the sort");
    }
    Attribute<?, ?> reached = clause(relation.target(), value, relation);
    depth--;
    if (reached instanceof RandomOrder || reached.name().endsWith(RandomOrder.NAME)) {
      throw Faults.badInput("A random order cannot stand inside a relation");
    }
    return reached;
  }

  private void direction(Object value) {
    descending = ((String) value).equalsIgnoreCase("desc");
  }

  private static Map.Entry<String, Object> entry(Object clause) {
    Map<?, ?> entries = (Map<?, ?>) clause;
    Map.Entry<?, ?> only = entries.size() == 1 ? entries.entrySet().iterator().next() : null;
    if (only == null || only.getValue() == null) {
      throw Faults.badInput("A sort clause needs exactly one entry, which is not null");
    }
    return Map.entry((String) only.getKey(), only.getValue());
  }
}
