package dev.fresnel.processor.read;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.internal.Compiled;
import dev.fresnel.processor.source.Classes;
import dev.fresnel.processor.source.GeneratedNames;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one round. A type in source is read as it stands; any other, with its facts.
 */
public final class Compilation implements Classes {
  private final Elements elements;
  private final Predicate<ClassName> inSource;
  private final Function<String, List<TypeElement>> typesIn;
  private final Map<ClassName, JavaClass> classes = new LinkedHashMap<>();
  private final Map<ClassName, Facts> facts = new HashMap<>();
  private final Map<Site, Element> sites = new HashMap<>();
  private final Map<String, List<ClassName>> packages = new HashMap<>();

  public Compilation(
      Elements elements,
      Predicate<ClassName> inSource,
      Function<String, List<TypeElement>> typesIn) {
    this.elements = elements;
    this.typesIn = typesIn;
    this.inSource = inSource;
  }

  /** A type and those nested in it, at any depth. */
  public static Stream<TypeElement> withNested(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream()
            .flatMap(Compilation::withNested));
  }

  /** Whether one of Fresnel's annotations is on a type, a member or a parameter. */
  public static boolean isAnnotated(Element element) {
    List<? extends Element> inside =
        element instanceof ExecutableElement method
            ? method.getParameters()
            : element instanceof TypeElement ? element.getEnclosedElements() : List.of();
    return element.getAnnotationMirrors().stream()
            .map(MarkReader::nameOf)
            .anyMatch(
                name -> name.startsWith("dev.fresnel.annotation.") && !name.contains(".internal."))
        || inside.stream()
            .anyMatch(member -> !(member instanceof TypeElement) && isAnnotated(member));
  }

  /** The source types whose facts a generated type carries. */
  public static List<ClassName> describedBy(Element carrier) {
    return entries(carrier).orElse(List.of()).stream()
        .filter(entry -> entry.contains(": type="))
        .map(
            entry -> {
              List<String> names = List.of(entry.substring(0, entry.indexOf(':')).split("\\.", -1));
              return ClassName.get(
                  ClassName.get((TypeElement) carrier).packageName(),
                  names.get(0),
                  names.subList(1, names.size()).toArray(String[]::new));
            })
        .toList();
  }

  /** Whether a type has {@code @Schema}. It is not read for that, so nothing can be unresolved. */
  public boolean isRoot(ClassName name) {
    TypeElement type = elements.getTypeElement(name.canonicalName());
    return type != null && type.getAnnotation(Schema.class) != null;
  }

  public boolean exists(ClassName name) {
    return elements.getTypeElement(name.canonicalName()) != null;
  }

  @Override
  public JavaClass get(ClassName name) {
    JavaClass known = classes.get(name);
    if (known == null) {
      TypeElement type = elements.getTypeElement(name.canonicalName());
      if (type == null) {
        throw new Unresolved(Site.of(name), name.canonicalName());
      }
      Optional<Facts> kept =
          inSource.test(name)
              ? Optional.of(Facts.recording())
              : kept(name, name)
                  .or(
                      () ->
                          Optional.ofNullable(name.enclosingClassName())
                              .flatMap(outer -> kept(outer, name)));
      Facts own = kept.orElseGet(Facts::recording);
      own.get(ClassReader.prefix(name) + ": type", () -> "yes");
      facts.put(name, own);
      known = new ClassReader(elements, type, own, sites::put).read(kept.isPresent());
      classes.put(name, known);
    }
    return known;
  }

  @Override
  public List<ClassName> annotatedIn(String packageName) {
    return packages.computeIfAbsent(
        packageName,
        name ->
            typesIn.apply(name).stream()
                .flatMap(Compilation::withNested)
                .filter(Compilation::isAnnotated)
                .map(ClassName::get)
                .distinct()
                .sorted()
                .toList());
  }

  /** The types that have been read so far. */
  public List<JavaClass> loaded() {
    return List.copyOf(classes.values());
  }

  /** The facts of a type that has been read, as its generated class carries them. */
  public List<String> factsOf(ClassName name) {
    return Objects.requireNonNull(facts.get(name)).entries(ClassReader.prefix(name));
  }

  /** Reads a site's type, if it can be, so that {@link #element} finds the member. */
  public void locate(Site site) {
    try {
      get(site.type());
    } catch (Unresolved e) {
      sites.remove(site);
    }
  }

  public @Nullable Element element(Site site) {
    Element known = sites.get(site);
    return known != null ? known : elements.getTypeElement(site.type().canonicalName());
  }

  private Optional<Facts> kept(ClassName owner, ClassName described) {
    return Optional.ofNullable(
            elements.getTypeElement(
                GeneratedNames.resolvers(owner).nestedClass(GeneratedNames.FACTS).canonicalName()))
        .flatMap(Compilation::entries)
        .filter(entries -> entries.contains(ClassReader.prefix(described) + ": type=yes"))
        .map(Facts::parse);
  }

  /** Facts of a later format are as good as none. */
  private static Optional<List<String>> entries(Element carrier) {
    return Optional.ofNullable(carrier.getAnnotation(Compiled.class))
        .filter(compiled -> compiled.version() <= Facts.VERSION)
        .map(compiled -> List.of(compiled.facts()));
  }
}
