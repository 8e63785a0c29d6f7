package dev.fresnel.conformance.filters;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLTypeUtil;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** What the generated {@code where} and {@code order} inputs offer. */
class FilterInputTest {
  private static final GraphQLSchema SCHEMA =
      ShopSchema.create(Jdbi.create("jdbc:h2:mem:")).graphQLSchema();

  /** The input type of a root field's argument, or of a field below it. */
  private static GraphQLInputObjectType input(String field, String argument, String... path) {
    GraphQLInputObjectType type =
        GraphQLTypeUtil.unwrapAllAs(
            SCHEMA.getQueryType().getField(field).getArgument(argument).getType());
    for (String name : path) {
      type = GraphQLTypeUtil.unwrapAllAs(type.getField(name).getType());
    }
    return type;
  }

  private static List<String> names(GraphQLInputObjectType type) {
    return type.getFields().stream().map(GraphQLInputObjectField::getName).toList();
  }

  @Test
  void hiddenAndOptedOutFieldsAndTypesAreLeftOut() {
    assertThat(names(input("items", "where")))
        .containsExactlyInAnyOrder(
            "itemId", "name", "stock", "flags", "mask", "sale", "size", "rating", "makerId",
            "depotId", "maker", "allOf", "anyOf", "not");
    assertThat(names(input("items", "order")))
        .containsExactlyInAnyOrder(
            "itemId",
            "name",
            "stock",
            "flags",
            "mask",
            "sale",
            "size",
            "blurb",
            "makerId",
            "depotId",
            "maker",
            "nullsFirst",
            "nullsLast");
  }

  @Test
  void aListOfFieldsOnAMethodHoldsInsideItsLogicToo() {
    assertThat(
            List.of(
                input("window", "where"),
                input("window", "where", "not"),
                input("window", "where", "anyOf")))
        .allSatisfy(
            type ->
                assertThat(names(type))
                    .containsExactlyInAnyOrder("name", "maker", "allOf", "anyOf", "not"));
    assertThat(names(input("window", "order", "nullsFirst")))
        .contains("stock")
        .doesNotContain("name");
  }

  @Test
  void aListOfFieldsOnATypeHoldsWhereverItIsReached() {
    assertThat(names(input("items", "where", "maker", "where")))
        .containsExactlyInAnyOrder("name", "allOf", "anyOf", "not");
    assertThat(names(input("items", "order", "maker"))).contains("name").doesNotContain("country");
  }

  @Test
  void eachTypeHasItsOperators() {
    assertThat(names(input("items", "where", "sale")))
        .containsExactlyInAnyOrder("equal", "notEqual", "isNull", "isNotNull");
    assertThat(names(input("items", "where", "flags")))
        .containsExactlyInAnyOrder(
            "equal",
            "notEqual",
            "in",
            "notIn",
            "lessThan",
            "lessThanOrEqual",
            "greaterThan",
            "greaterThanOrEqual",
            "between",
            "notBetween",
            "allBits",
            "anyBits",
            "noBits");
    assertThat(names(input("makers", "where", "name")))
        .containsExactlyInAnyOrder(
            "equal",
            "notEqual",
            "in",
            "notIn",
            "like",
            "notLike",
            "contains",
            "notContains",
            "startsWith",
            "notStartsWith",
            "endsWith",
            "notEndsWith",
            "equalIgnoreCase",
            "containsIgnoreCase",
            "longerThan");
    assertThat(names(input("items", "where", "maker")))
        .containsExactlyInAnyOrder("where", "count", "exists", "notExists");
  }

  @Test
  void theSchemaMayChooseTheOperatorsOfAType() {
    assertThat(names(input("items", "where", "size"))).containsExactlyInAnyOrder("equal", "in");
  }

  @Test
  void theInputsHaveTheirDocumentedNames() {
    assertThat(
            List.of(
                input("items", "where"),
                input("items", "order"),
                input("items", "where", "maker"),
                input("items", "where", "name"),
                input("makers", "where", "name"),
                input("items", "where", "stock", "between")))
        .extracting(GraphQLInputObjectType::getName)
        .containsExactly(
            "ItemWhere",
            "ItemOrder",
            "MakerRelationWhere",
            "NullableStringOperators",
            "StringOperators",
            "IntBetween");
    assertThat(input("items", "order").isOneOf()).isTrue();
  }

  @Test
  void generatedInputsAndOperatorsHaveDescriptions() {
    assertThat(SCHEMA.getAllTypesAsList())
        .filteredOn(GraphQLInputObjectType.class::isInstance)
        .isNotEmpty()
        .allSatisfy(type -> assertThat(type.getDescription()).as(type.getName()).isNotBlank());
    assertThat(input("items", "where", "name").getFields())
        .allSatisfy(field -> assertThat(field.getDescription()).as(field.getName()).isNotBlank());
    assertThat(input("items", "where", "name").getField("longerThan").getDescription())
        .isEqualTo("Has more characters than this.");
  }

  @Test
  void onlyInputsInUseReachTheSdl() {
    assertThat(ShopSchema.sdl())
        .doesNotContain(
            "DepotWhere",
            "DepotOrder",
            "DateOperators",
            "FloatOperators",
            "MakerListOrder",
            "Trashed");
  }
}
