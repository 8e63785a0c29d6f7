package dev.fresnel.runtime.codegen;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what compiled code can link to in a class, one line for each fact that the JVM checks. */
final class Signatures {
  private Signatures() {}

  /** Reads a stored list, without its comments. */
  static List<String> read(Path file) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
  }

  static Set<String> ofPackage(String name) {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(name).stream()
            .map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(Signatures::of)
            .collect(Collectors.toCollection(TreeSet::new));
  }

  static Stream<String> of(Class<?> type) {
    List<String> lines = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
    supertypes(type).forEach(parent -> lines.add("is a " + name(parent)));
    Arrays.stream(type.getFields())
        .forEach(field -> lines.add(field.getName() + " " + name(field.getType())));
    Arrays.stream(type.getDeclaredConstructors())
        .filter(each -> (each.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .forEach(constructor -> lines.add("new" + parameters(constructor)));
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(method -> !method.getDeclaringClass().getName().startsWith("java."))
            .toList();
    methods.forEach(method -> lines.add(signature(method)));
    // These share a line, because one more would break the subclasses that are already compiled.
    String abstractMethods =
        methods.stream()
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .collect(Collectors.joining(", "));
    if (!abstractMethods.isEmpty()) {
      lines.add("requires only " + abstractMethods);
    }
    return lines.stream().map(line -> name(type) + ": " + line);
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(parent -> parent.getName().matches("dev\\.fresnel\\..*|java\\.util\\..*"))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  private static String signature(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + method.getName()
        + parameters(method)
        + " "
        + name(method.getReturnType());
  }

  private static String parameters(Executable member) {
    return Arrays.stream(member.getParameterTypes())
        .map(Signatures::name)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String name(Class<?> type) {
    return type.getTypeName()
        .replaceFirst("^(dev\\.fresnel\\.runtime\\.(codegen\\.)?|java\\.(\\w+\\.)+)", "");
  }
}
