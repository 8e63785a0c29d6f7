package dev.fresnel.internal.write;

import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.model.JsonField;
import dev.fresnel.internal.model.StoredMember;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a mutation's input says about one embedded record or JSON column.
 *
 * @param sent whether the input has a record or a list there, and neither null nor nothing
 * @param json for a JSON column, a {@link JsonChanges} or a list of them
 */
record RecordInput(StoredMember member, InputPath place, boolean sent, @Nullable Object json) {

  /**
   * The fields that were sent for one JSON object.
   *
   * @param values for each field, its JSON, another {@code JsonChanges}, or a list of those
   * @param places the input path of each field that the client could have sent
   */
  record JsonChanges(
      InputPath place,
      Map<JsonField<?, ?>, @Nullable Object> values,
      Map<JsonField<?, ?>, InputPath> places) {}
}
