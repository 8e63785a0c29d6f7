package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.SubscriptionModel;
import java.util.ArrayList;
import java.util.List;

/** The expression that makes a field's binding. */
record FieldCode(CallCode calls, MemberNames members, WriteCode writes) {

  CodeBlock binding(FieldModel field) {
    List<CodeBlock> steps = new ArrayList<>();
    CodeBlock start =
        field.resolver() instanceof RowQueryModel listing
            ? listing(listing, steps)
            : field.resolver() instanceof MutationModel writing
                ? writing(writing)
                : resolver(field, steps);
    if (field.resolver() instanceof RowQueryModel listing) {
      steps.add(form(listing.form()));
    }
    steps.addAll(Code.guards(field.guards()));
    field
        .arguments()
        .forEach(argument -> steps.add(CodeBlock.of("argument($L)", calls.input(argument))));
    for (int i = field.wrappers().size() - 1; i >= 0; i--) {
      steps.add(CodeBlock.of("layer($L)", layer(field.wrappers().get(i))));
    }
    field.sharedAs().ifPresent(key -> steps.add(CodeBlock.of("sharedAs($S)", key)));
    field.cost().ifPresent(cost -> steps.add(CodeBlock.of("cost($L)", cost)));
    if (field.owner() instanceof FieldOwner.RootOwner root && root.operation().equals("Mutation")) {
      steps.add(CodeBlock.of("mutation()"));
    }
    return Code.chain(start, steps);
  }

  private CodeBlock layer(FieldModel.ResolverWrapper layer) {
    if (layer instanceof FieldModel.MethodWrapper calling) {
      return CodeBlock.of("$T.$L($L)", Rt.LAYERS, calling.kind(), calls.userMethod(calling.call()));
    }
    if (layer instanceof FieldModel.CacheWrapper caching) {
      return CodeBlock.of(
          "new $T($L, $L,$W$L)",
          Rt.CACHING,
          caching.seconds(),
          new CodecCode(calls.constants(), caching.codecModel()).root(),
          tables(caching.tables()));
    }
    if (layer instanceof FieldModel.CacheClearWrapper clearing) {
      return CodeBlock.of("$T.clearing($L)", Rt.CACHING, tables(clearing.tables()));
    }
    SubscriptionModel.BroadcastTarget target = ((FieldModel.BroadcastWrapper) layer).target();
    return CodeBlock.of(
        "$T.broadcasting(() -> $L)", Rt.FEED, Code.subscription(target.holder(), target.field()));
  }

  private static CodeBlock tables(List<ClassName> tables) {
    return CodeBlock.of(
        "() -> $T.of($L)", List.class, Code.list(tables.stream().map(Code::typeOf).toList()));
  }

  private CodeBlock writing(MutationModel writing) {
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
                    "$T.many($L, $S, $L)", Rt.WRITES, action, list, writes.form(writing.mapping())))
        .orElseGet(
            () ->
                CodeBlock.of("$T.one($L, $L)", Rt.WRITES, action, writes.form(writing.mapping())));
  }

  private CodeBlock feed(SubscriptionModel subscribing) {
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
            new CodecCode(calls.constants(), subscribing.codecModel()).root()),
        steps);
  }

  private CodeBlock resolver(FieldModel field, List<CodeBlock> steps) {
    ResolverModel resolution = field.resolver();
    if (resolution instanceof ResolverModel.GlobalIdRead) {
      return CodeBlock.of("$T.id(TYPE)", Rt.GLOBAL_IDS);
    }
    if (!(resolution instanceof ResolverModel.ColumnRead plain) || plain.column().array()) {
      field
          .type()
          .findLeaf()
          .ifPresent(
              leaf -> steps.add(CodeBlock.of("leaf($L)", calls.constants().valueType(leaf))));
    }
    if (resolution instanceof ResolverModel.ColumnRead column) {
      return CodeBlock.of("$T.column($N)", Rt.FIELDS, members.internal(column.column().name()));
    }
    if (resolution instanceof ResolverModel.AccessorCall accessor) {
      return CodeBlock.of(
          "$T.accessor(TYPE, $T::$N)",
          Rt.FIELDS,
          ((FieldOwner.ObjectOwner) field.owner()).type(),
          accessor.method());
    }
    if (resolution instanceof SubscriptionModel subscribing) {
      return feed(subscribing);
    }
    if (resolution instanceof SubscriptionModel.PublisherMethod published) {
      return CodeBlock.of("$T.published($L)", Rt.FEED, calls.userMethod(published.call()));
    }
    if (resolution instanceof ResolverModel.LinkRowRead link) {
      return CodeBlock.of("$T.link($L)", Rt.FIELDS, Code.typeOf(link.table()));
    }
    return CodeBlock.of(
        "$T.method($L)",
        Rt.FIELDS,
        calls.userMethod(((ResolverModel.ResolverMethod) resolution).call()));
  }

  /** Where the rows come from. What narrows and orders them is added to the steps. */
  private CodeBlock listing(RowQueryModel listing, List<CodeBlock> steps) {
    if (!listing.order().isEmpty() && !(listing.origin() instanceof RowQueryModel.RelatedRows)) {
      steps.add(CodeBlock.of("orderBy($L)", Code.strings(listing.order())));
    }
    listing.filters().forEach(narrowing -> steps.add(narrowing(narrowing)));
    listing.search().ifPresent(any -> steps.add(CodeBlock.of("searchBy()")));
    listing.sort().ifPresent(any -> steps.add(CodeBlock.of("sortBy()")));
    if (listing.trashed()) {
      steps.add(CodeBlock.of("trashed()"));
    }

    if (listing.origin() instanceof RowQueryModel.RelatedRows related) {
      return CodeBlock.of("$T.related($N)", Rt.FIELDS, members.internal(related.member()));
    }
    if (listing.origin() instanceof RowQueryModel.SelectMethod selected) {
      return CodeBlock.of("$T.select($L)", Rt.FIELDS, calls.userMethod(selected.call()));
    }
    if (listing.origin() instanceof RowQueryModel.ListMethod returned) {
      return CodeBlock.of(
          "$T.returned($L, $S)", Rt.FIELDS, calls.userMethod(returned.call()), returned.type());
    }
    return CodeBlock.of("$T.root($L)", Rt.FIELDS, Code.typeOf(listing.rows()));
  }

  private CodeBlock narrowing(RowQueryModel.RowFilter narrowing) {
    if (narrowing instanceof RowQueryModel.ScopeFilter scoped) {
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
    if (narrowing instanceof RowQueryModel.ComparisonFilter compared) {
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
    if (narrowing instanceof RowQueryModel.FullTextFilter searched) {
      return CodeBlock.of(
          "fullText($S, $S, $L)",
          searched.argument(),
          searched.language(),
          Code.strings(searched.components()));
    }
    if (narrowing instanceof RowQueryModel.SearchEngineFilter ranked) {
      return CodeBlock.of(
          "searchEngine($S, call -> $L)",
          ranked.argument(),
          calls.receiver(ranked.engine(), "call"));
    }
    return CodeBlock.of("viewer($S)", ((RowQueryModel.ViewerFilter) narrowing).component());
  }

  private CodeBlock form(RowQueryModel.ResultForm form) {
    if (form instanceof RowQueryModel.Paged paged) {
      return CodeBlock.of(
          "pages($T.$L, $L, $L)",
          Paginate.Style.class,
          paged.style(),
          paged.defaultSize(),
          paged.maxSize());
    }
    if (form instanceof RowQueryModel.Aggregated summed) {
      return CodeBlock.of(
          "summary($L, $L)",
          summary(summed.function()),
          calls.constants().valueType(summed.type()));
    }
    return CodeBlock.of("$L()", NamingRules.fromConstant(((RowQueryModel.Unpaged) form).name()));
  }

  static CodeBlock summary(AggregateModel.AggregateFunction summary) {
    return summary.component().isEmpty()
        ? CodeBlock.of("$T.COUNT", Rt.SUMMARY)
        : CodeBlock.of("$T.$L($S)", Rt.SUMMARY, summary.name(), summary.component());
  }
}
