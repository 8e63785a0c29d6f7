package dev.fresnel.internal.input;

import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableType;
import java.util.List;

/** Asks the policies of a field, for an input check that must not confirm a protected value. */
public interface FieldPolicyFilter {

  /** Returns those of the whole rows for which the viewer would get a value of the field. */
  List<Row> readable(TableType<?> table, String field, List<Row> rows);
}
