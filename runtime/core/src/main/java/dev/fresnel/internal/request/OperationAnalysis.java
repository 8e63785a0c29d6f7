package dev.fresnel.internal.request;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.runtime.Limits;
import graphql.language.Argument;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.language.VariableReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures an operation before validation, checks its size against the limits, and records the
 * features that it uses. Each fragment is measured once, however often it is spread.
 */
public final class OperationAnalysis {
  /** Fragments inside fragments add no depth, but validation recurses through them. */
  private static final int MAX_NESTING = 200;

  private static final Size EMPTY = new Size(0, 0, 0, 0, 0);

  /**
   * The size of a selection set with its fragments expanded.
   *
   * @param nesting the levels of fields and fragments
   * @param cyclicLists the levels of the lists that {@link IntrospectionLimits} restricts
   */
  private record Size(int depth, long fields, long aliases, int nesting, int cyclicLists) {
    Size plus(Size other) {
      return new Size(
          Math.max(depth, other.depth),
          fields + other.fields,
          aliases + other.aliases,
          Math.max(nesting, other.nesting),
          Math.max(cyclicLists, other.cyclicLists));
    }

    Size nested() {
      return new Size(depth, fields, aliases, nesting + 1, cyclicLists);
    }
  }

  private final Map<String, FragmentDefinition> fragments;
  private final Limits limits;
  private final Map<String, Size> fragmentSizes = new HashMap<>();
  private final Set<String> conditions = new LinkedHashSet<>();
  private final Map<String, Integer> variableUses = new HashMap<>();
  private long nodeCount;
  private boolean introspects;
  private boolean experimental;
  private boolean defers;
  private int nesting;
  private boolean inIntrospection;
  private long introspectionFields;

  private OperationAnalysis(Map<String, FragmentDefinition> fragments, Limits limits) {
    this.fragments = fragments;
    this.limits = limits;
  }

  /** Measures an operation, and throws if it is over a limit. */
  public static OperationAnalysis of(
      OperationDefinition operation, Map<String, FragmentDefinition> fragments, Limits limits) {
    OperationAnalysis analysis = new OperationAnalysis(fragments, limits);
    operation
        .getVariableDefinitions()
        .forEach(variable -> InputLimitChecker.check(variable.getDefaultValue(), 1, limits));
    analysis.measure(operation.getSelectionSet());
    if (operation.getOperation() == OperationDefinition.Operation.SUBSCRIPTION) {
      analysis.requireUnconditional(operation.getSelectionSet(), new HashSet<>());
    }
    analysis.variableUses.values().removeIf(count -> count == 1);
    analysis.experimental = operation.hasDirective("experimental_disableErrorPropagation");
    return analysis;
  }

  /** Measures every fragment, because validation also reads those that no operation spreads. */
  static void checkFragments(Map<String, FragmentDefinition> fragments, Limits limits) {
    OperationAnalysis analysis = new OperationAnalysis(fragments, limits);
    fragments.keySet().forEach(analysis::fragment);
  }

  /** Whether the operation asks for {@code __schema} or {@code __type}. */
  public boolean introspects() {
    return introspects;
  }

  /**
   * Whether the operation uses a feature that only graphql-java implements. If so, graphql-java
   * executes the whole operation.
   */
  public boolean delegated() {
    return introspects || experimental;
  }

  /**
   * The number of selections, directives and values in the operation. Each fragment counts once.
   */
  long nodeCount() {
    return nodeCount;
  }

  /** The number of uses of each variable that is used more than once. */
  Map<String, Integer> repeatedVariables() {
    return variableUses;
  }

  public boolean defers() {
    return defers;
  }

  /** The variables of {@code @skip}, {@code @include} and {@code @defer} that are true. */
  public Set<String> trueConditions(Map<String, Object> variables) {
    if (conditions.isEmpty()) {
      return Set.of();
    }
    Set<String> trueNames = new HashSet<>();
    for (String name : conditions) {
      Object value = variables.get(name);
      if (value == null && variables.containsKey(name)) {
        throw ClientErrors.badInput("The variable ${0} is a condition, and cannot be null", name);
      }
      if (Objects.equals(value, true)) {
        trueNames.add(name);
      }
    }
    return trueNames;
  }

  /** The specification forbids a condition at a subscription's root; graphql-java fails on one. */
  private void requireUnconditional(SelectionSet selections, Set<String> seen) {
    for (Object selection : selections.getSelections()) {
      DirectivesContainer<?> directives = (DirectivesContainer<?>) selection;
      if (directives.hasDirective("skip") || directives.hasDirective("include")) {
        throw ClientErrors.badInput("The field of a subscription cannot have @skip or @include");
      }
      if (selection instanceof InlineFragment inline) {
        requireUnconditional(inline.getSelectionSet(), seen);
      } else if (selection instanceof FragmentSpread spread && seen.add(spread.getName())) {
        FragmentDefinition definition = fragments.get(spread.getName());
        if (definition != null) {
          requireUnconditional(definition.getSelectionSet(), seen);
        }
      }
    }
  }

  private Size measure(@Nullable SelectionSet selections) {
    if (selections == null) {
      return EMPTY;
    }
    checkNesting(++nesting);
    Size sum = EMPTY;
    for (Object selection : selections.getSelections()) {
      nodeCount++;
      ((DirectivesContainer<?>) selection).getDirectives().forEach(this::visitDirective);
      Size size =
          selection instanceof Field field
              ? field(field)
              : selection instanceof InlineFragment inline
                  ? measure(inline.getSelectionSet())
                  : fragment(((FragmentSpread) selection).getName());
      sum = requireWithinLimits(sum.plus(size));
    }
    nesting--;
    checkNesting(sum.nesting() + 1);
    return sum.nested();
  }

  private void checkNesting(int levels) {
    if (levels > Math.max(MAX_NESTING, limits.depth())) {
      throw ClientErrors.overLimit("depth", limits.depth(), "The nesting of fields and fragments");
    }
  }

  private Size field(Field field) {
    field
        .getArguments()
        .forEach(argument -> InputLimitChecker.check(argument.getValue(), 1, limits));
    field.getArguments().forEach(this::count);
    boolean introspection = field.getName().equals("__schema") || field.getName().equals("__type");
    introspects |= introspection;
    Size below = introspection ? introspection(field) : measure(field.getSelectionSet());
    return new Size(
        below.depth() + 1,
        below.fields() + 1,
        below.aliases() + (field.getAlias() == null ? 0 : 1),
        below.nesting(),
        below.cyclicLists() + (IntrospectionLimits.isCyclicList(field.getName()) ? 1 : 0));
  }

  /** The fields below an introspection field count only towards {@link IntrospectionLimits}. */
  private Size introspection(Field field) {
    boolean outer = inIntrospection;
    inIntrospection = true;
    Size size = measure(field.getSelectionSet());
    inIntrospection = outer;
    introspectionFields += size.fields();
    IntrospectionLimits.check(size.depth() + 1, introspectionFields, size.cyclicLists());
    return EMPTY;
  }

  /** An unknown or cyclic fragment counts as empty here, because validation reports it. */
  private Size fragment(String name) {
    Size size = fragmentSizes.putIfAbsent(name, EMPTY);
    FragmentDefinition definition = fragments.get(name);
    if (size == null) {
      size = EMPTY;
      if (definition != null) {
        boolean outer = inIntrospection;
        inIntrospection |= String.valueOf(definition.getTypeCondition().getName()).startsWith("__");
        size = measure(definition.getSelectionSet());
        inIntrospection = outer;
      }
      fragmentSizes.put(name, size);
    }
    return size;
  }

  private void count(graphql.language.Node<?> node) {
    nodeCount++;
    if (node instanceof VariableReference variable) {
      variableUses.merge(variable.getName(), 1, Integer::sum);
    }
    List<?> children = node.getChildren();
    children.forEach(child -> count((graphql.language.Node<?>) child));
  }

  private void visitDirective(Directive directive) {
    count(directive);
    defers |= directive.getName().equals("defer");
    for (Argument argument : directive.getArguments()) {
      InputLimitChecker.check(argument.getValue(), 1, limits);
      if (argument.getName().equals("if")
          && argument.getValue() instanceof VariableReference variable) {
        conditions.add(variable.getName());
      }
    }
  }

  private Size requireWithinLimits(Size size) {
    if (inIntrospection) {
      IntrospectionLimits.check(size.depth(), size.fields(), size.cyclicLists());
      return size;
    }
    if (size.depth() > limits.depth()) {
      throw ClientErrors.overLimit("depth", limits.depth(), "The depth of the query");
    }
    if (size.aliases() > limits.aliases()) {
      throw ClientErrors.overLimit("aliases", limits.aliases(), "The number of aliases");
    }
    if (size.fields() > limits.fields()) {
      throw ClientErrors.overLimit("fields", limits.fields(), "The number of fields");
    }
    return size;
  }
}
