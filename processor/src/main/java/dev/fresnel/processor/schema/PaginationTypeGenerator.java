package dev.fresnel.processor.schema;

import dev.fresnel.annotation.Paginate;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Generates the arguments and result types of paginated fields. */
record PaginationTypeGenerator(SdlTypeRegistry registry, SubgraphDirectives subgraphDirectives) {

  List<SdlField> arguments(RowQueryModel.Paged paged) {
    String size = "at most " + paged.maxSize();
    if (paged.style() != Paginate.Style.CURSOR) {
      return List.of(
          SdlField.of("first", "Int", "The size of the page; " + size + ".")
              .withDefault(Integer.toString(paged.defaultSize())),
          SdlField.of("page", "Int", "The number of the page, from 1.").withDefault("1"));
    }
    return List.of(
        SdlField.of(
            "first",
            "Int",
            "How many rows from the start; "
                + paged.defaultSize()
                + " by default, and "
                + size
                + "."),
        SdlField.of("after", "String", "Only rows behind this cursor."),
        SdlField.of("last", "Int", "How many rows from the end; " + size + "."),
        SdlField.of("before", "String", "Only rows in front of this cursor."));
  }

  String result(RowQueryModel.Paged paged, String rows, SourceLocation location) {
    String all = "[" + rows + "!]!";
    if (paged.style() == Paginate.Style.CURSOR) {
      String edge =
          type(
              rows + "Edge",
              "A `" + rows + "` with its place in a list.",
              location,
              List.of(
                  SdlField.of("node", rows + "!", "The row."),
                  SdlField.of("cursor", "String!", "Its place, for `after` and `before`.")));
      return type(
          rows + "Connection",
          "A part of a list of `" + rows + "` rows.",
          location,
          List.of(
              SdlField.of("edges", "[" + edge + "!]!", "The rows with their cursors."),
              SdlField.of("nodes", all, "The rows."),
              SdlField.of("pageInfo", pageInfo(location) + "!", "Where this part stands."),
              SdlField.of("totalCount", "Int!", "How many rows the whole list has.")));
    }
    String kind = paged.style() == Paginate.Style.SIMPLE ? "SimplePaginator" : "Paginator";
    return type(
        rows + kind,
        "A page of `" + rows + "` rows.",
        location,
        List.of(
            SdlField.of("data", all, "The rows."),
            SdlField.of("paginatorInfo", info(kind, location) + "!", "Where this page stands.")));
  }

  private String info(String kind, SourceLocation location) {
    List<SdlField> entries =
        new ArrayList<>(
            List.of(
                SdlField.of("count", "Int!", "How many rows this page has."),
                SdlField.of("currentPage", "Int!", "The number of this page, from 1."),
                SdlField.of(
                    "firstItem",
                    "Int",
                    "The place of its first row in the whole list, from 1; null if it has none."),
                SdlField.of("lastItem", "Int", "The place of its last row; null if it has none."),
                SdlField.of("hasMorePages", "Boolean!", "Whether rows follow."),
                SdlField.of(
                    "lastPage", "Int!", "The number of the last page; 1 for an empty list."),
                SdlField.of("perPage", "Int!", "The size of a page."),
                SdlField.of("total", "Int!", "How many rows the whole list has.")));
    entries.removeIf(
        entry -> kind.startsWith("Simple") && Set.of("lastPage", "total").contains(entry.name()));
    return type(kind + "Info", "Where a page stands in its list.", location, entries);
  }

  private String pageInfo(SourceLocation location) {
    return type(
        "PageInfo",
        "Where a part of a connection stands in its list.",
        location,
        List.of(
            SdlField.of("hasNextPage", "Boolean!", "Whether rows follow."),
                SdlField.of("hasPreviousPage", "Boolean!", "Whether rows come before."),
            SdlField.of(
                    "startCursor", "String", "The cursor of the first row; null if there is none."),
                SdlField.of(
                    "endCursor", "String", "The cursor of the last row; null if there is none.")));
  }

  private String type(
      String name, String description, SourceLocation location, List<SdlField> entries) {
    // The description names the rows, so it tells Film's SimplePaginator from FilmSimple's
    // Paginator.
    return registry.generate(
        name,
        description,
        location,
        () ->
            subgraphDirectives.shared(
                SdlType.of(SdlType.Keyword.TYPE, name, description, entries)));
  }
}
