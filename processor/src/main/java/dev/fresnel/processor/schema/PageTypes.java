package dev.fresnel.processor.schema;

import dev.fresnel.annotation.Paginate;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The arguments and result types of paged fields. */
record PageTypes(Draft draft) {

  List<Entry> arguments(Listing.Paged paged) {
    String size = "at most " + paged.maxSize();
    if (paged.style() != Paginate.Style.CURSOR) {
      return List.of(
          Entry.of("first", "Int", "The size of the page; " + size + ".")
              .withDefault(Integer.toString(paged.defaultSize())),
          Entry.of("page", "Int", "The number of the page, from 1.").withDefault("1"));
    }
    return List.of(
        Entry.of(
            "first",
            "Int",
            "How many rows from the start; "
                + paged.defaultSize()
                + " by default, and "
                + size
                + "."),
        Entry.of("after", "String", "Only rows behind this cursor."),
        Entry.of("last", "Int", "How many rows from the end; " + size + "."),
        Entry.of("before", "String", "Only rows in front of this cursor."));
  }

  String result(Listing.Paged paged, String rows, Site site) {
    String all = "[" + rows + "!]!";
    if (paged.style() == Paginate.Style.CURSOR) {
      String edge =
          type(
              rows + "Edge",
              "A `" + rows + "` with its place in a list.",
              site,
              List.of(
                  Entry.of("node", rows + "!", "The row."),
                  Entry.of("cursor", "String!", "Its place, for `after` and `before`.")));
      return type(
          rows + "Connection",
          "A part of a list of `" + rows + "` rows.",
          site,
          List.of(
              Entry.of("edges", "[" + edge + "!]!", "The rows with their cursors."),
              Entry.of("nodes", all, "The rows."),
              Entry.of("pageInfo", pageInfo(site) + "!", "Where this part stands."),
              Entry.of("totalCount", "Int!", "How many rows the whole list has.")));
    }
    String kind = paged.style() == Paginate.Style.SIMPLE ? "SimplePaginator" : "Paginator";
    return type(
        rows + kind,
        "A page of `" + rows + "` rows.",
        site,
        List.of(
            Entry.of("data", all, "The rows."),
            Entry.of("paginatorInfo", info(kind, site) + "!", "Where this page stands.")));
  }

  private String info(String kind, Site site) {
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                Entry.of("count", "Int!", "How many rows this page has."),
                Entry.of("currentPage", "Int!", "The number of this page, from 1."),
                Entry.of(
                    "firstItem",
                    "Int",
                    "The place of its first row in the whole list, from 1; null if it has none."),
                Entry.of("lastItem", "Int", "The place of its last row; null if it has none."),
                Entry.of("hasMorePages", "Boolean!", "Whether rows follow."),
                Entry.of("lastPage", "Int!", "The number of the last page; 1 for an empty list."),
                Entry.of("perPage", "Int!", "The size of a page."),
                Entry.of("total", "Int!", "How many rows the whole list has.")));
    entries.removeIf(
        entry -> kind.startsWith("Simple") && Set.of("lastPage", "total").contains(entry.name()));
    return type(kind + "Info", "Where a page stands in its list.", site, entries);
  }

  private String pageInfo(Site site) {
    return type(
        "PageInfo",
        "Where a part of a connection stands in its list.",
        site,
        List.of(
            Entry.of("hasNextPage", "Boolean!", "Whether rows follow."),
                Entry.of("hasPreviousPage", "Boolean!", "Whether rows come before."),
            Entry.of(
                    "startCursor", "String", "The cursor of the first row; null if there is none."),
                Entry.of(
                    "endCursor", "String", "The cursor of the last row; null if there is none.")));
  }

  private String type(String name, String description, Site site, List<Entry> entries) {
    return draft.definitions.generate(
        name,
        "paging",
        site,
        () ->
            draft.subgraph.shared(Definition.of(Definition.Kind.TYPE, name, description, entries)));
  }
}
