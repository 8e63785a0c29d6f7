package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Resolution;
import dev.fresnel.processor.model.Subscribing;
import dev.fresnel.processor.model.Writing;
import java.util.ArrayList;
import java.util.List;

/** The expression that makes a field's binding. */
record FieldCode(CallCode calls, MemberNames members, WriteCode writes) {

  CodeBlock binding(FieldModel field) {
    List<CodeBlock> steps = new ArrayList<>();
    CodeBlock start =
        field.resolution() instanceof Listing listing
            ? listing(listing, steps)
            : field.resolution() instanceof Writing writing
                ? writing(writing)
                : resolver(field, steps);
    if (field.resolution() instanceof Listing listing) {
      steps.add(form(listing.form()));
    }
    steps.addAll(Code.guards(field.guards()));
    field
        .arguments()
        .forEach(argument -> steps.add(CodeBlock.of("argument($L)", calls.input(argument))));
    for (int i = field.layers().size() - 1; i >= 0; i--) {
      steps.add(CodeBlock.of("layer($L)", layer(field.layers().get(i))));
    }
    field.sharedAs().ifPresent(key -> steps.add(CodeBlock.of("sharedAs($S)", key)));
    field.cost().ifPresent(cost -> steps.add(CodeBlock.of("cost($L)", cost)));
    if (field.home() instanceof Home.OfRoot root && root.operation().equals("Mutation")) {
      steps.add(CodeBlock.of("mutation()"));
    }
    return Code.chain(start, steps);
  }

  private CodeBlock layer(FieldModel.Layer layer) {
    if (layer instanceof FieldModel.Calling calling) {
      return CodeBlock.of("$T.$L($L)", Rt.LAYERS, calling.kind(), calls.userMethod(calling.call()));
    }
    if (layer instanceof FieldModel.Caching caching) {
      return CodeBlock.of(
          "new $T($L, $L,$W$L)",
          Rt.CACHING,
          caching.seconds(),
          new CodecCode(calls.constants(), caching.carrying()).root(),
          tables(caching.tables()));
    }
    if (layer instanceof FieldModel.Clearing clearing) {
      return CodeBlock.of("$T.clearing($L)", Rt.CACHING, tables(clearing.tables()));
    }
    Subscribing.Target target = ((FieldModel.Broadcasting) layer).target();
    return CodeBlock.of(
        "$T.broadcasting(() -> $L)", Rt.FEED, Code.subscription(target.holder(), target.field()));
  }

  private static CodeBlock tables(List<ClassName> tables) {
    return CodeBlock.of(
        "() -> $T.of($L)", List.class, Code.list(tables.stream().map(Code::typeOf).toList()));
  }

  private CodeBlock writing(Writing writing) {
    CodeBlock action = CodeBlock.of("$T.$L", Rt.ACTION, writing.action());
    if (writing.filters().isPresent()) {
      List<CodeBlock> steps = new ArrayList<>();
      CodeBlock rows = listing(writing.filters().get(), steps);
      return CodeBlock.of(
          "$T.matching($L, $L,$W$L)",
          Rt.WRITES,
          action,
          writes.writing(writing.table()),
          Code.chain(rows, steps));
    }
    return writing
        .list()
        .map(
            list ->
                CodeBlock.of(
                    "$T.many($L, $S, $L)", Rt.WRITES, action, list, writes.form(writing.form())))
        .orElseGet(
            () -> CodeBlock.of("$T.one($L, $L)", Rt.WRITES, action, writes.form(writing.form())));
  }

  private CodeBlock feed(Subscribing subscribing) {
    List<CodeBlock> steps = new ArrayList<>();
    subscribing
        .matches()
        .forEach(
            match ->
                steps.add(
                    CodeBlock.of(
                        "equal($S, $S, $L)",
                        match.argument(),
                        match.component(),
                        calls.constants().valueType(match.leaf()))));
    subscribing
        .filter()
        .ifPresent(filter -> steps.add(CodeBlock.of("filter($L)", calls.userMethod(filter))));
    if (subscribing.exceptSender()) {
      steps.add(CodeBlock.of("exceptSender()"));
    }
    steps.add(CodeBlock.of("binding()"));
    return Code.chain(
        CodeBlock.of(
            "new $T($S, $L)",
            Rt.FEED,
            subscribing.topic(),
            new CodecCode(calls.constants(), subscribing.carrying()).root()),
        steps);
  }

  private CodeBlock resolver(FieldModel field, List<CodeBlock> steps) {
    Resolution resolution = field.resolution();
    if (resolution instanceof Resolution.OfGlobalId) {
      return CodeBlock.of("$T.id(TYPE)", Rt.GLOBAL_IDS);
    }
    if (!(resolution instanceof Resolution.OfColumn plain) || plain.column().array()) {
      field
          .type()
          .findLeaf()
          .ifPresent(
              leaf -> steps.add(CodeBlock.of("leaf($L)", calls.constants().valueType(leaf))));
    }
    if (resolution instanceof Resolution.OfColumn column) {
      return CodeBlock.of("$T.column($N)", Rt.FIELDS, members.internal(column.column().name()));
    }
    if (resolution instanceof Resolution.OfAccessor accessor) {
      return CodeBlock.of(
          "$T.accessor(TYPE, $T::$N)",
          Rt.FIELDS,
          ((Home.OfType) field.home()).type(),
          accessor.method());
    }
    if (resolution instanceof Subscribing subscribing) {
      return feed(subscribing);
    }
    if (resolution instanceof Subscribing.Published published) {
      return CodeBlock.of("$T.published($L)", Rt.FEED, calls.userMethod(published.call()));
    }
    if (resolution instanceof Resolution.OfLink link) {
      return CodeBlock.of("$T.link($L)", Rt.FIELDS, Code.typeOf(link.table()));
    }
    return CodeBlock.of(
        "$T.method($L)", Rt.FIELDS, calls.userMethod(((Resolution.OfMethod) resolution).call()));
  }

  /** Where the rows come from. What narrows and orders them is added to the steps. */
  private CodeBlock listing(Listing listing, List<CodeBlock> steps) {
    if (!listing.order().isEmpty() && !(listing.origin() instanceof Listing.Related)) {
      steps.add(CodeBlock.of("orderBy($L)", Code.strings(listing.order())));
    }
    listing.narrowings().forEach(narrowing -> steps.add(narrowing(narrowing)));
    listing.search().ifPresent(any -> steps.add(CodeBlock.of("searchBy()")));
    listing.sort().ifPresent(any -> steps.add(CodeBlock.of("sortBy()")));
    if (listing.trashed()) {
      steps.add(CodeBlock.of("trashed()"));
    }

    if (listing.origin() instanceof Listing.Related related) {
      return CodeBlock.of("$T.related($N)", Rt.FIELDS, members.internal(related.member()));
    }
    if (listing.origin() instanceof Listing.Selected selected) {
      return CodeBlock.of("$T.select($L)", Rt.FIELDS, calls.userMethod(selected.call()));
    }
    if (listing.origin() instanceof Listing.Returned returned) {
      return CodeBlock.of(
          "$T.returned($L, $S)", Rt.FIELDS, calls.userMethod(returned.call()), returned.type());
    }
    return CodeBlock.of("$T.root($L)", Rt.FIELDS, Code.typeOf(listing.rows()));
  }

  private CodeBlock narrowing(Listing.Narrowing narrowing) {
    if (narrowing instanceof Listing.Scoped scoped) {
      CodeBlock call = CodeBlock.of("call -> $L", calls.invoke(scoped.call(), "call"));
      return scoped
          .trigger()
          .map(
              argument ->
                  CodeBlock.of(
                      "$L($S, $L)",
                      scoped.call().arguments().isEmpty() ? "scopeIf" : "scope",
                      argument,
                      call))
          .orElse(CodeBlock.of("scope($L)", call));
    }
    if (narrowing instanceof Listing.Compared compared) {
      CodeBlock ends =
          compared
              .range()
              .map(
                  range ->
                      CodeBlock.of(
                          ",$Wcall -> $1T.of(call.<$2T>argument($3S).min(),"
                              + " call.<$2T>argument($3S).max())",
                          List.class,
                          range,
                          compared.argument()))
              .orElse(CodeBlock.of(""));
      return CodeBlock.of(
          "filter($S, $S, $S$L)",
          compared.argument(),
          compared.component(),
          compared.operator(),
          ends);
    }
    if (narrowing instanceof Listing.Searched searched) {
      return CodeBlock.of(
          "fullText($S, $S, $L)",
          searched.argument(),
          searched.language(),
          Code.strings(searched.components()));
    }
    if (narrowing instanceof Listing.Ranked ranked) {
      return CodeBlock.of(
          "searchEngine($S, call -> $L)",
          ranked.argument(),
          calls.receiver(ranked.engine(), "call"));
    }
    return CodeBlock.of("viewer($S)", ((Listing.OfViewer) narrowing).component());
  }

  private CodeBlock form(Listing.Form form) {
    if (form instanceof Listing.Paged paged) {
      return CodeBlock.of(
          "pages($T.$L, $L, $L)",
          Paginate.Style.class,
          paged.style(),
          paged.defaultSize(),
          paged.maxSize());
    }
    if (form instanceof Listing.Summed summed) {
      return CodeBlock.of(
          "summary($L, $L)", summary(summed.summary()), calls.constants().valueType(summed.type()));
    }
    return CodeBlock.of("$L()", Names.fromConstant(((Listing.Plain) form).name()));
  }

  static CodeBlock summary(Aggregate.Summary summary) {
    return summary.component().isEmpty()
        ? CodeBlock.of("$T.COUNT", Rt.SUMMARY)
        : CodeBlock.of("$T.$L($S)", Rt.SUMMARY, summary.measure(), summary.component());
  }
}
