package dev.fresnel.internal.field;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.input.ArgumentValidation;
import dev.fresnel.internal.input.InputField;
import dev.fresnel.internal.input.InputValues;
import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.read.ComputedValueReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves computed fields, and reads the arguments that clients give them. */
public final class ComputedFields {
  /** The input field that holds the arguments, in a filter, a sort or a grouping. */
  static final String ARGUMENTS = "args";

  private ComputedFields() {}

  public static FieldBinding binding(ComputedField<?, ?> field) {
    return new FieldBinding((call, parents) -> () -> resolve(field, call, parents))
        .needs(projection -> projection.computed(field))
        .leaf(field.type());
  }

  private static List<@Nullable Object> resolve(
      ComputedField<?, ?> field, FieldCall call, List<Row> parents) {
    field.requireReadable(call);
    ComputedField<?, ?> bound = field.parameters().isEmpty() ? field : bind(field, call.values());
    List<@Nullable Object> values = new ComputedValueReader(call, bound).read(parents);
    // As with a non-null relation, a related row that the viewer cannot see is not found.
    FieldFailure missing =
        values.contains(null) && call.node().shape().nonNull() && field.followsRelation()
            ? FieldFailure.of(
                ClientErrors.notFound("No related row was found for {0}", call.coordinate()))
            : null;
    values.replaceAll(stored -> stored == null ? missing : field.type().fromStored(stored));
    return values;
  }

  /** Whether a member needs arguments before it has a value. */
  static boolean takesArguments(TableMember member) {
    return member instanceof ComputedField<?, ?> field && !field.parameters().isEmpty();
  }

  /** Returns a member's value, with the {@code args} of an input object if it takes arguments. */
  static RowAttribute<?, ?> valueOf(TableMember member, Object input, FieldCall call) {
    return takesArguments(member)
            && ((Map<?, ?>) input).get(ARGUMENTS) instanceof Map<?, ?> arguments
        ? withArguments(member, arguments, call)
        : withArguments(member, Map.of(), call);
  }

  /** Returns a member's value. The field's own guards, transformers and constraints apply. */
  static RowAttribute<?, ?> withArguments(TableMember member, Map<?, ?> arguments, FieldCall call) {
    if (!(member instanceof ComputedField<?, ?> field) || field.parameters().isEmpty()) {
      return (RowAttribute<?, ?>) member;
    }
    String name = Objects.requireNonNull(field.exposure().field());
    List<InputField> declared =
        call.engine().binding(field.owner().name(), name).arguments().stream()
            .filter(
                input ->
                    field.parameters().stream()
                        .anyMatch(each -> each.argument().equals(input.name())))
            .toList();
    ArgumentValidation validation = new ArgumentValidation(call, false);
    InputValues values =
        InputValues.read(declared, arguments, validation.root().at(name).at(ARGUMENTS));
    validation.finish();
    return bind(field, values);
  }

  private static ComputedField<?, ?> bind(ComputedField<?, ?> field, InputValues values) {
    List<@Nullable Object> given = new ArrayList<>();
    field.parameters().forEach(parameter -> given.add(values.<Object>get(parameter.argument())));
    return field.withArguments(given);
  }
}
