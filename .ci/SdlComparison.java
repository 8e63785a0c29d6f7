import graphql.language.AstPrinter;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.FieldDefinition;
import graphql.language.InputValueDefinition;
import graphql.language.ListType;
import graphql.language.NamedNode;
import graphql.language.Node;
import graphql.language.NonNullType;
import graphql.language.Type;
import graphql.language.TypeName;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Takes two folders of SDL files, a release's and today's, and fails unless each schema has only
 * grown. It shares no code with the processor, which is what it checks.
 */
public final class SdlComparison {
  private final List<String> breaks = new ArrayList<>();

  public static void main(String[] folders) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of(folders[0]))) {
      files = all.filter(file -> file.toString().endsWith(".graphqls")).sorted().toList();
    }
    SdlComparison comparison = new SdlComparison();
    for (Path released : files) {
      Path current = Path.of(folders[1]).resolve(released.getFileName());
      if (Files.exists(current)) {
        comparison.compareMembers(released.getFileName() + ":", parse(released), parse(current));
      } else {
        comparison.breaks.add(released.getFileName() + " is no longer written");
      }
    }
    comparison.breaks.forEach(System.out::println);
    System.out.println(files.size() + " schemas, " + comparison.breaks.size() + " breaks");
    System.exit(files.isEmpty() || !comparison.breaks.isEmpty() ? 1 : 0);
  }

  private static Node<?> parse(Path file) throws IOException {
    return Parser.parse(
        ParserEnvironment.newParserEnvironment()
            .document(Files.readString(file))
            .parserOptions(ParserOptions.getDefaultSdlParserOptions())
            .build());
  }

  private void compareMembers(String path, Node<?> released, Node<?> current) {
    Map<String, Node<?>> added = members(current);
    members(released)
        .forEach(
            (name, member) -> {
              Node<?> now = added.remove(name);
              if (now == null || now.getClass() != member.getClass()) {
                breaks.add(path + " " + name + " was removed, or is of another kind");
              } else {
                compare(path + " " + name, member, now);
              }
            });
    added.forEach(
        (name, member) -> {
          if (member instanceof InputValueDefinition input
              && input.getType() instanceof NonNullType
              && input.getDefaultValue() == null) {
            breaks.add(path + " " + name + " is new and required");
          }
        });
  }

  private void compare(String path, Node<?> released, Node<?> current) {
    if (released instanceof FieldDefinition before && current instanceof FieldDefinition now) {
      if (!isSubtype(now.getType(), before.getType())) {
        changed(path, before.getType(), now.getType());
      }
    } else if (released instanceof InputValueDefinition before
        && current instanceof InputValueDefinition now) {
      if (!isSubtype(before.getType(), now.getType())) {
        changed(path, before.getType(), now.getType());
      }
      if (!print(before.getDefaultValue()).equals(print(now.getDefaultValue()))) {
        changed(path, before.getDefaultValue(), now.getDefaultValue());
      }
    } else if (released instanceof DirectivesContainer<?> before
        && !before.hasDirective("oneOf")
        && ((DirectivesContainer<?>) current).hasDirective("oneOf")) {
      breaks.add(path + " became @oneOf");
    }
    if (!(released instanceof Directive)) {
      compareMembers(path, released, current);
    }
  }

  private void changed(String path, Node<?> before, Node<?> now) {
    breaks.add(path + " changed from " + print(before) + " to " + print(now));
  }

  /** The types, fields, arguments, enum values, interfaces, union members and directives. */
  private static Map<String, Node<?>> members(Node<?> parent) {
    boolean typed = parent instanceof FieldDefinition || parent instanceof InputValueDefinition;
    Map<String, Node<?>> members = new LinkedHashMap<>();
    for (Object each : parent.getChildren()) {
      Node<?> child = (Node<?>) each;
      if (child instanceof Directive) {
        members.put(print(child), child);
      } else if (child instanceof NamedNode<?> named && !(typed && child instanceof Type)) {
        members.put(named.getName(), child);
      } else if (!typed) {
        members.put(child.getClass().getSimpleName(), child);
      }
    }
    return members;
  }

  /** Whether every value of the first type is also a value of the second. */
  private static boolean isSubtype(Type<?> narrow, Type<?> wide) {
    if (narrow instanceof NonNullType inner) {
      return isSubtype(inner.getType(), wide instanceof NonNullType other ? other.getType() : wide);
    }
    if (narrow instanceof ListType inner) {
      return wide instanceof ListType other && isSubtype(inner.getType(), other.getType());
    }
    return wide instanceof TypeName other && other.getName().equals(((TypeName) narrow).getName());
  }

  private static String print(Node<?> node) {
    return node == null ? "nothing" : AstPrinter.printAstCompact(node);
  }
}
