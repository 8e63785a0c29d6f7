package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that the generated mutations of one unit need.
 *
 * @param shapes the input types that Fresnel generates, by name
 */
public record WritePlan(
    Map<ClassName, Rules> tables, Map<String, Form> forms, Map<String, Shape> shapes) {
  public static final WritePlan NONE = new WritePlan(Map.of(), Map.of(), Map.of());

  /**
   * How one table is written, whatever the input.
   *
   * @param inputs the columns that are checked or transformed
   * @param guards by member; under the empty name, the table's
   * @param stamps the runtime's word for what it sets itself or never sets, by component
   */
  public record Rules(
      List<Argument> inputs,
      Map<String, List<GuardRule>> guards,
      Map<String, Invocation> fillers,
      Map<String, String> stamps,
      List<List<String>> unique,
      List<Reference> references,
      List<Policy> policies,
      Optional<Invocation> validator) {

    Stream<Invocation> calls() {
      return Stream.of(
              inputs.stream().flatMap(input -> input.reader().calls()),
              fillers.values().stream(),
              policies.stream().map(Policy::call),
              validator.stream())
          .flatMap(each -> each);
    }
  }

  /** Components that point at other rows; for a morph, their prefix. */
  public record Reference(ClassName target, List<String> components, boolean morph) {}

  /** A policy for some actions; with a member, only where that is sent. */
  public record Policy(String member, Invocation call, List<Action> actions) {}

  /** What the fields of one input stand for. */
  public record Form(ClassName table, List<Slot> slots) {}

  /** One field of a form. Other forms are named by their ids. */
  public sealed interface Slot {}

  public record ColumnSlot(String field, String component, boolean filled) implements Slot {}

  /** An object of the same row, or with {@code link} of its link row. */
  public record InnerSlot(String field, String form, boolean link) implements Slot {}

  public record NestedSlot(
      String path, String relation, Action action, String form, Optional<String> link)
      implements Slot {}

  /** A generated input type. */
  public record Shape(String description, List<Entry> entries, Site site) {}

  /**
   * A field of a generated input type, or an argument of a generated mutation.
   *
   * @param column the column whose default it has, if it has one
   * @param about the type that a schema must have for it to be there
   * @param inaccessible the member that asks for a supergraph to leave it out, if one does
   */
  public record Entry(
      String name,
      Docs docs,
      Ref type,
      Optional<Argument> column,
      Presence presence,
      Optional<ClassName> about,
      Optional<Site> inaccessible) {
    public static Entry of(String name, String description, Ref type) {
      return of(name, Docs.of(description), type);
    }

    public static Entry of(String name, Docs docs, Ref type) {
      return new Entry(
          name,
          docs,
          type,
          Optional.empty(),
          Presence.EVERYWHERE,
          Optional.empty(),
          Optional.empty());
    }

    public boolean required() {
      return !type.nullable() && column.isEmpty();
    }
  }

  public Stream<Invocation> calls() {
    return tables.values().stream().flatMap(Rules::calls);
  }
}
