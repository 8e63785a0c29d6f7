package dev.fresnel.processor;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a program that is valid Java, and is a valid schema but for the mistakes that chance puts
 * in.
 */
final class RandomModel {
  private static final List<String> TYPES = List.of("A", "B", "C");

  private final Random random;
  private final double slips;

  RandomModel(Random random) {
    this.random = random;
    this.slips = random.nextInt(4) * 0.012;
  }

  String write() {
    StringBuilder out =
        new StringBuilder(
            "@Schema("
                + pick("", "syntax = Schema.Syntax.WRAPPED", "federation = true")
                + ") public interface Root {\n");
    out.append("enum Hue { RED, GREEN }\n@Scalar record Code(String text) {}\n");
    out.append(
        pick("@Interface", "@Interface @SearchBy @SortBy @Paginate", "@Interface @Guard")
            + wrong(" @Table", " @Crud", " @Namespace(\"x\")")
            + " sealed interface Named permits A, B { String name(); }\n");
    out.append("@Union sealed interface Any permits B, C {}\n");
    out.append(
        "@Input record Draft(String name"
            + maybe(", @Nullable Integer aId")
            + wrong(", Named named", ", Draft again", ", @Default(\"x\") int n")
            + ") {}\n");
    out.append(
        "class Open { static boolean allows(Viewer viewer"
            + wrong(", int unknown", ", @With long name")
            + ") { return true; } }\n");
    for (String type : TYPES) {
      out.append(record(type));
    }
    return out.append("interface Fields {\n@Query static int one() { return 1; }\n")
        .append(some(3, this::rootField, ""))
        .append("}\n}\n")
        .toString();
  }

  private String record(String type) {
    String annotations =
        slip("@GraphQLType", "", "@Input")
            + " "
            + slip("@Table", "")
            + maybe(" @SearchBy")
            + maybe(" @SortBy")
            + maybe(pick(" @Paginate", " @Paginate(Paginate.Style.CURSOR)"))
            + maybe(" @Crud")
            + rarely(" @Node", " @Guard", " @OrderBy(\"name desc\")", " @WriteGuard")
            + wrong(" @Name(\"Query\")", " @Trashed", " @Name(\"A\")", " @Discriminator(\"k\")");
    String supertypes = type.equals("A") ? "Named" : type.equals("B") ? "Named, Any" : "Any";
    String key = slip("@Id int key", "int key", "@Id @Nullable Integer key", "@Id String key");
    return annotations
        + "\nrecord "
        + type
        + "("
        + key
        + ", "
        + wrong("@Hidden ", "@Nullable ", "@Name(\"other\") ")
        + "String name, @Nullable Integer aId, @Nullable Integer bId, @Nullable Integer cId, String subjectType, int subjectId"
        + some(3, this::component, "")
        + ") implements "
        + supertypes
        + " {\ninterface Relations {\n@HasMany List<B> bs();\n"
        + some(3, this::relation, "")
        + "}\n"
        + some(2, this::method, "")
        + "}\n";
  }

  private String component(int i) {
    return ",\n"
        + rarely(
            "@Hidden ",
            "@Guard ",
            "@NotSortable ",
            "@ReadOnly ",
            "@WriteOnly ",
            "@Policy(Open.class) ",
            "@OnlyIn(Root.class) ")
        + wrong(
            "@SoftDelete ",
            "@Owner ",
            "@HasOne ",
            "@Version ",
            "@Trim ",
            "@Unique(with = \"nope\") ",
            "@Default(\"?\") ",
            "@Id ",
            "@Name(\"not\") ",
            "@Name(\"1\") ",
            "@Column(\"name\") ")
        + value()
        + " v"
        + i;
  }

  private String value() {
    return slip(
        pick(
            "String",
            "int",
            "long",
            "@Nullable Boolean",
            "BigDecimal",
            "Optional<LocalDate>",
            "Instant",
            "UUID",
            "Json",
            "byte[]",
            "Hue",
            "Code",
            "List<String>",
            "List<Hue>",
            "Map<String, Object>",
            "short",
            "float"),
        "Object",
        "char",
        "A",
        "Draft",
        "Set<Integer>",
        "int[]",
        "List<List<A>>",
        "Optional<Optional<String>>",
        "List<?>",
        "Omittable<String>",
        "Named");
  }

  private String relation(int i) {
    String target = pick("A", "B", "C");
    String list =
        maybe("@SearchBy ")
            + maybe("@SortBy ")
            + maybe("@Paginate ")
            + rarely("@OrderBy(\"name\") ");
    String writable =
        rarely(
            "@Writable({Writable.Operation.CREATE, Writable.Operation.UPDATE, Writable.Operation.CONNECT}) ",
            "@Writable({Writable.Operation.UPSERT, Writable.Operation.DELETE, Writable.Operation.DISCONNECT}) ");
    String declared =
        pick(
            writable
                + "@BelongsTo(\""
                + target.toLowerCase(Locale.ROOT)
                + "Id\") @Nullable "
                + target,
            writable + list + "@HasMany List<" + target + ">",
            writable + "@HasOne Optional<" + target + ">",
            writable
                + list
                + "@BelongsToMany(table = \"l\", from = \"f\", to = \"t\") List<"
                + target
                + ">",
            "@MorphTo(\"subject\") " + pick("Named", "Any"),
            list + "@MorphMany(\"subject\") List<" + pick(target, "Named") + ">",
            list + "@Through({\"bs\", \"bs\"}) List<B>",
            "@Count(\"bs\") int",
            "@Sum(\"bs.subjectId\") long",
            "@Average(\"bs.aId\") @Nullable Double");
    return rarely("@Guard ", "@Cost(3) ", "@Hidden ")
        + wrong(
            "@First ", "@Link ", "@Scope(\"none\") ", "@Cached(seconds = 0) ", "@Field ", "@Me ")
        + slip(
            declared,
            "@HasMany " + value(),
            "@BelongsTo List<A>",
            "@Count(\"r0\") int",
            "@Through({\"r0\", \"r1\"}) List<A>",
            "@HasMany List<Any>",
            value())
        + " r"
        + i
        + "("
        + wrong("int free", "@Eq String nope", "Viewer viewer", "@Eq String name")
        + ");\n";
  }

  private String method(int i) {
    return rarely("@Guard ", "@Cached(seconds = 5) ")
        + "@Field "
        + wrong("@Batch ", "@Paginate ", "@SearchBy ", "private ")
        + maybe("static ")
        + pick(value(), "List<A>", "Named", "java.util.concurrent.CompletableFuture<C>")
        + " m"
        + i
        + "("
        + slip(
            pick(
                "",
                "@With String name",
                "@With List<B> bs",
                value() + " argument",
                "Draft draft, Viewer viewer"),
            "@With int name",
            "@With(\"bs.name\") String path",
            "@Parent A other",
            "@Eq String name",
            "@Attribute int n")
        + ") { throw new IllegalStateException(); }\n";
  }

  private String rootField(int i) {
    String target = pick("A", "B", "C");
    return slip(
                pick(
                    "@Query @SearchBy @SortBy List<" + pick(target, "Named", "Any") + "> q#();",
                    "@Query @Nullable " + target + " q#(@Eq String name);",
                    "@Query @Count(of = " + target + ".class) int q#();",
                    "@Mutation @Write(Crud.Operation.UPDATE) "
                        + target
                        + " q#(int key, Draft input);",
                    "@Mutation @Write(Crud.Operation.DELETE) @SearchBy List<" + target + "> q#();",
                    "@Subscription " + pick(target, "Named") + " q#(@Eq @Nullable String name);"),
                "@Query " + value() + " q#();",
                "@Mutation A q#();",
                "@Mutation @Write(Crud.Operation.CREATE) List<A> q#(" + value() + " x);",
                "@Query @Write(Crud.Operation.RESTORE) A q#();",
                "@Subscription(topic = \"{x}\") A q#();",
                "@Query @Broadcast(\"none\") List<A> q#();",
                "@Field(of = A.class) int q#();",
                "@Query default int q#() { return 1; }",
                "@Query @Name(\"a\") List<A> q#();")
            .replace("#", "" + i)
        + "\n";
  }

  private String some(int most, IntFunction<String> part, String separator) {
    return IntStream.range(0, random.nextInt(most + 1))
        .mapToObj(part)
        .collect(Collectors.joining(separator));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String maybe(String text) {
    return random.nextBoolean() ? text : "";
  }

  private String rarely(String... choices) {
    return random.nextInt(6) == 0 ? pick(choices) : "";
  }

  private String wrong(String... mistakes) {
    return slip("", mistakes);
  }

  private String slip(String right, String... mistakes) {
    return random.nextDouble() < slips ? pick(mistakes) : right;
  }
}
