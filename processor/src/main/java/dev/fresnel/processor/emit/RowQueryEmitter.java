package dev.fresnel.processor.emit;

import static dev.fresnel.processor.emit.RuntimeTypeNames.ROW_QUERY_DEF;

import com.palantir.javapoet.CodeBlock;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RowQueryModel;
import java.util.ArrayList;
import java.util.List;

/** Writes the three parts of a {@code RowQueryDef}: its source, its filters and its result form. */
record RowQueryEmitter(MethodCallEmitter calls, MemberConstantNames members) {

  CodeBlock source(RowQueryModel query) {
    if (query.origin() instanceof RowQueryModel.RelatedRows related) {
      return CodeBlock.of(
          "$T.related($N)", ROW_QUERY_DEF, members.inResolverClass(related.member()));
    }
    if (query.origin() instanceof RowQueryModel.SelectMethod method) {
      return CodeBlock.of("$T.selectedBy($L)", ROW_QUERY_DEF, calls.methodDef(method.call()));
    }
    if (query.origin() instanceof RowQueryModel.ListMethod method) {
      return CodeBlock.of(
          "$T.returnedBy($L, $S)", ROW_QUERY_DEF, calls.methodDef(method.call()), method.type());
    }
    return CodeBlock.of("$T.from($L)", ROW_QUERY_DEF, CodeBlocks.typeOf(query.rows()));
  }

  List<CodeBlock> filtersAndOrder(RowQueryModel query) {
    List<CodeBlock> options = new ArrayList<>();
    // A relation's order is declared with the relation.
    if (!query.order().isEmpty() && !(query.origin() instanceof RowQueryModel.RelatedRows)) {
      options.add(CodeBlock.of("orderBy($L)", CodeBlocks.strings(query.order())));
    }
    query.filters().forEach(filter -> options.add(filter(filter)));
    if (query.search().isPresent()) {
      options.add(CodeBlock.of("searchBy()"));
    }
    if (query.sort().isPresent()) {
      options.add(CodeBlock.of("sortBy()"));
    }
    if (query.trashed()) {
      options.add(CodeBlock.of("trashed()"));
    }
    return options;
  }

  CodeBlock resultForm(RowQueryModel.ResultForm form) {
    if (form instanceof RowQueryModel.Paged paged) {
      return CodeBlock.of(
          "pages($T.$L, $L, $L)",
          Paginate.Style.class,
          paged.style(),
          paged.defaultSize(),
          paged.maxSize());
    }
    if (form instanceof RowQueryModel.Grouped) {
      return CodeBlock.of("groups()");
    }
    if (form instanceof RowQueryModel.Aggregated aggregated) {
      return CodeBlock.of(
          "aggregate($L, $L)",
          CodeBlocks.aggregateFunction(aggregated.function()),
          calls.constants().valueDef(aggregated.type()));
    }
    return CodeBlock.of("$L()", NamingRules.fromConstant(((RowQueryModel.Unpaged) form).name()));
  }

  private CodeBlock filter(RowQueryModel.RowFilter filter) {
    if (filter instanceof RowQueryModel.ScopeFilter scope) {
      CodeBlock lambda = CodeBlock.of("call -> $L", calls.invoke(scope.call(), "call"));
      String conditional = scope.call().arguments().isEmpty() ? "scopeIfTrue" : "scopeIfPresent";
      return scope
          .trigger()
          .map(argument -> CodeBlock.of("$L($S, $L)", conditional, argument, lambda))
          .orElse(CodeBlock.of("scope($L)", lambda));
    }
    if (filter instanceof RowQueryModel.ComparisonFilter comparison) {
      CodeBlock bounds =
          comparison
              .range()
              .map(
                  range ->
                      CodeBlock.of(
                          ",$Wcall -> $1T.of(call.<$2T>argument($3S).min(),"
                              + " call.<$2T>argument($3S).max())",
                          List.class,
                          range,
                          comparison.argument()))
              .orElse(CodeBlock.of(""));
      return CodeBlock.of(
          "filter($S, $S, $S$L)",
          comparison.argument(),
          comparison.component(),
          comparison.operator(),
          bounds);
    }
    if (filter instanceof RowQueryModel.QueryArgumentBinding binding) {
      return CodeBlock.of(
          "queryArgument($S, $S, $L)",
          binding.placeholder(),
          binding.argument(),
          calls.constants().valueDef(binding.type()));
    }
    if (filter instanceof RowQueryModel.FullTextFilter search) {
      return CodeBlock.of(
          "fullText($S, $S, $L)",
          search.argument(),
          search.language(),
          CodeBlocks.strings(search.components()));
    }
    if (filter instanceof RowQueryModel.SearchEngineFilter search) {
      return CodeBlock.of(
          "searchEngine($S, call -> $L)",
          search.argument(),
          calls.receiver(search.engine(), "call"));
    }
    return CodeBlock.of("ofViewer($S)", ((RowQueryModel.ViewerFilter) filter).component());
  }
}
