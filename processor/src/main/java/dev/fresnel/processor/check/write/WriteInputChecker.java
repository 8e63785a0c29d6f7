package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Version;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports the increments and upserts in a {@code @Write} input that cannot work. */
record WriteInputChecker(
    ProblemReport report, MemberFinder memberFinder, ColumnReader columnReader) {
  private static final Set<LeafType> ADDABLE =
      Set.of(
          BuiltinScalar.SHORT,
          BuiltinScalar.INT,
          BuiltinScalar.LONG,
          BuiltinScalar.BIG_INTEGER,
          BuiltinScalar.DECIMAL,
          BuiltinScalar.FLOAT,
          BuiltinScalar.DOUBLE);

  /** Warns of an upsert that cannot find a row, because its input does not cover the key. */
  void warnOfMissingKey(JavaClass table, Set<String> covered, SourceLocation location) {
    List<String> missing =
        columnReader.key(table).stream()
            .filter(column -> column.owner().isEmpty() && !covered.contains(column.name()))
            .map(ColumnModel::name)
            .toList();
    if (!missing.isEmpty()) {
      report.add(location, ProblemMessage.UPSERT_ONLY_CREATES, table, String.join(", ", missing));
    }
  }

  void requireIncrementable(
      JavaClass table, WriteKind action, WriteInputMapper.InputMember given, boolean ofLink) {
    if (ofLink || (action != WriteKind.UPDATE && action != WriteKind.UPSERT)) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          given.name(),
          "@Increment needs the update or upsert of a row. Remove it");
    }
    Optional<ColumnModel> column = columnReader.find(table, given.name());
    if (column.isEmpty()
        || column.get().key()
        || column.get().array()
        || !ADDABLE.contains(column.get().leaf())
        || columnReader.declaration(table, given.name()).orElseThrow().has(Version.class)
        || !given.type().boxed().equals(column.get().valueType())) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          given.name(),
          "@Increment needs a number of its component's type, and a component that is neither the key nor the version");
    }
  }
}
