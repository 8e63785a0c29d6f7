package dev.fresnel.internal.sql;

import java.util.List;
import java.util.function.UnaryOperator;

/** An operator or a function call: constant text with one {@code {}} for each operand. */
record SqlTemplate(String template, List<Sql> operands) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    int from = 0;
    for (int i = 0; i < operands.size(); i++) {
      int place = template.indexOf("{}", from);
      out.text(template, from, place).write(operands.get(i));
      from = place + 2;
    }
    out.text(template, from, template.length());
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new SqlTemplate(template, Sql.map(operands, change));
  }
}
