package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.RuledRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * Lets a later compilation find the records with rules by the name of their table. A relation names
 * its link table by a string, so nothing else leads to a link record in another module.
 *
 * <p>The entries are resources, because classes in one shared package would be a split package on
 * the module path. A compiler cannot list resources, and finds only the first of each name. So an
 * entry is named after hashes of its table and its record, and each prefix of the record's hash is
 * an empty file. A reader follows those prefixes digit by digit.
 *
 * <p>Each line of an entry has a record's package, its simple names joined by {@code /}, and the
 * packages of the roots that were compiled with it, separated by spaces. Later releases must keep
 * reading this.
 */
record RuledTableIndex(ProcessorOutput output) {
  /**
   * In a jar, javac reads only folders whose names are identifiers, which rules out META-INF. A
   * keyword passes that test, and keeps the module system from taking the folder for a package.
   */
  private static final String FOLDER = "package/fresnel/";

  private static final int DIGITS = 4;

  /** Writes the entries of records, which are given with the names of their tables. */
  void write(Map<RuledRecord, String> tables, Function<ClassName, Element> origin) {
    Map<String, List<RuledRecord>> files = new TreeMap<>();
    tables.forEach(
        (record, table) -> {
          String hash = hash(record.type().canonicalName());
          for (int digits = 1; digits <= DIGITS; digits++) {
            files
                .computeIfAbsent(
                    path(table, hash.substring(0, digits)), unused -> new ArrayList<>())
                .add(record);
          }
        });
    files.forEach(
        (path, records) ->
            output.writeResource(
                path,
                path.length() < path("", "").length() + DIGITS
                    ? ""
                    : records.stream().map(RuledTableIndex::line).collect(Collectors.joining()),
                origin.apply(records.get(0).type())));
  }

  /** The records that may describe a table. Some may be gone, or describe another table by now. */
  List<RuledRecord> read(String table) {
    return read(table, "", output.dependencyResources()).toList();
  }

  private static Stream<RuledRecord> read(
      String table, String prefix, Function<String, List<String>> resources) {
    return IntStream.range(0, 16)
        .mapToObj(digit -> prefix + Integer.toHexString(digit))
        .flatMap(
            longer -> {
              List<String> texts = resources.apply(path(table, longer));
              return texts.isEmpty() || longer.length() == DIGITS
                  ? texts.stream().flatMap(String::lines).map(RuledTableIndex::parse)
                  : read(table, longer, resources);
            });
  }

  private static String path(String table, String digits) {
    return FOLDER + hash(table.toLowerCase(Locale.ROOT)) + "-" + digits;
  }

  /** Eight hexadecimal digits. The multiplication spreads similar names over the first digits. */
  private static String hash(String name) {
    return String.format(Locale.ROOT, "%08x", name.hashCode() * 0x9E3779B1);
  }

  private static String line(RuledRecord record) {
    ClassName type = record.type();
    return Stream.concat(
            Stream.of(type.packageName(), String.join("/", type.simpleNames())),
            record.rootPackages().stream())
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private static RuledRecord parse(String line) {
    List<String> words = List.of(line.split(" ", -1));
    String[] names = words.get(1).split("/", -1);
    return new RuledRecord(
        ClassName.get(words.get(0), names[0], Arrays.copyOfRange(names, 1, names.length)),
        words.subList(2, words.size()));
  }
}
