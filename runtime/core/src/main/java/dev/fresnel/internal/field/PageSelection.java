package dev.fresnel.internal.field;

import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.exec.Node;
import dev.fresnel.internal.exec.PageSize;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.Lists;
import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that a client has selected on a page. They decide which statements must run. */
final class PageSelection {
  private final Call call;
  private final Set<String> names = new HashSet<>();
  private final List<Node> rowNodes = new ArrayList<>(1);

  PageSelection(Call call) {
    this.call = call;
    visit(call.node());
  }

  private void visit(Node parent) {
    for (Node node : parent.children()) {
      names.add(node.name());
      switch (node.name()) {
        case "data", "nodes", "node" -> rowNodes.add(node);
        default -> visit(node);
      }
    }
  }

  boolean has(String... any) {
    for (String name : any) {
      if (names.contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** The columns that any selection of the page's rows needs. */
  Needs needs(TableType<?> table) {
    if (rowNodes.size() == 1) {
      return rowNodes.get(0).needs(table);
    }
    Needs needs = new Needs(table);
    rowNodes.forEach(node -> needs.add(node.needs(table)));
    return needs;
  }

  /** The length of each list, if one of the fields that need it is selected; else zeros. */
  int[] totals(Lists lists, @Nullable Listing<?> listing, int parents) {
    if (!has("total", "lastPage", "totalCount")) {
      return new int[parents];
    }
    if (listing != null) {
      SqlAggregate.COUNT.requireReadable(listing.entity(), call);
    }
    return lists.summaries(SqlAggregate.COUNT, Kind.INT).stream()
        .mapToInt(count -> (Integer) Objects.requireNonNull(count))
        .toArray();
  }

  /** A page size argument, if it was given, checked against its bounds. */
  @Nullable Integer size(String argument, int least, PageSize bounds) {
    Integer size = (Integer) call.arguments().get(argument);
    if (size != null && size < least) {
      throw Faults.badInput("{0} must be at least {1}, not {2}", argument, least, size);
    }
    if (size != null && size > bounds.most()) {
      throw Faults.overLimit("maxSize", bounds.most(), "The page size " + size);
    }
    return size;
  }
}
