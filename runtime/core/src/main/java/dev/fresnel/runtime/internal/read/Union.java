package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Derived;
import dev.fresnel.runtime.internal.model.Statement;
import dev.fresnel.runtime.internal.model.Term;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;

/** Makes one {@link Source} of several, by UNION ALL. */
record Union(Statement statement, Window window) {
  Source of(List<Source> branches) {
    String alias = statement.freshAlias();
    List<Sql> selects = new ArrayList<>();
    List<Source> outsides = new ArrayList<>();
    for (Source branch : branches) {
      Derived derived = new Derived(alias);
      outsides.add(branch.through(derived, Sql.of(""), true));
      selects.add(limited(branch, Sql.format("SELECT {}{}", derived.columns(), branch.from())));
    }
    Source first = outsides.get(0);
    List<Term> order = new ArrayList<>();
    for (int i = 0; i < first.order().size(); i++) {
      int at = i;
      Term term = first.order().get(i);
      order.add(
          outsides.stream().anyMatch(each -> each.order().get(at).value().nullable())
              ? term.with(term.value().orNull())
              : term);
    }
    Sql from = Sql.format(" FROM ({}) " + alias, Sql.join(" UNION ALL ", selects));
    return new Source(from, first.anchor(), first.member(), order, first.values(), first.layouts());
  }

  /**
   * A branch of one list needs to give no more than could reach the page, which its index can find.
   */
  private Sql limited(Source branch, Sql select) {
    List<Term> order =
        branch.order().stream()
            .filter(term -> !term.value().isConstant() && !term.value().sql().text().equals("NULL"))
            .toList();
    if (!window.limited()
        || order.isEmpty()
        || !branch.anchor().stream().allMatch(Expr::isConstant)) {
      return select;
    }
    return Sql.format(
        "SELECT * FROM ({} ORDER BY {} LIMIT {}) " + statement.freshAlias(),
        select,
        Term.orderBy(statement.dialect(), order),
        statement.dialect().number(window.offset() + window.limit()));
  }
}
