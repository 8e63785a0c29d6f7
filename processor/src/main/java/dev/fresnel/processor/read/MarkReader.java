package dev.fresnel.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads annotations. */
final class MarkReader {
  private static final String CONSTRAINTS = "jakarta.validation.constraints.";

  private final Elements elements;

  MarkReader(Elements elements) {
    this.elements = elements;
  }

  static String nameOf(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  static boolean saysNullable(List<? extends AnnotationMirror> mirrors) {
    return mirrors.stream()
        .anyMatch(
            mirror ->
                mirror.getAnnotationType().asElement().getSimpleName().contentEquals("Nullable"));
  }

  /**
   * The annotations of the elements that one declaration stands for, each once, in written order.
   */
  List<Mark> read(List<? extends Element> parts, Site site) {
    Map<String, AnnotationMirror> mirrors = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.getAnnotationMirrors()
                .forEach(mirror -> mirrors.putIfAbsent(nameOf(mirror), mirror)));
    return marks(List.copyOf(mirrors.values()), site);
  }

  /** A repeated annotation stands in a container, which is opened here. */
  List<Mark> marks(List<? extends AnnotationMirror> mirrors, Site site) {
    List<Mark> marks = new ArrayList<>();
    for (AnnotationMirror mirror : mirrors) {
      if (mirror.getAnnotationType().getKind() == TypeKind.DECLARED
          && !nameOf(mirror).startsWith("org.jspecify.")) {
        Mark mark = mark(mirror, site);
        marks.addAll(
            (nameOf(mirror).startsWith(CONSTRAINTS) || mark.isFresnel())
                    && mark.type().simpleName().equals("List")
                ? mark.list("value", Mark.class)
                : List.of(mark));
      }
    }
    return marks;
  }

  private Mark mark(AnnotationMirror mirror, Site site) {
    Map<String, Object> values = new TreeMap<>();
    elements
        .getElementValuesWithDefaults(mirror)
        .forEach(
            (element, given) -> {
              Object value = value(given, element.getReturnType(), site);
              if (value != null) {
                values.put(element.getSimpleName().toString(), value);
              }
            });
    return new Mark(
        ClassName.get((TypeElement) mirror.getAnnotationType().asElement()), values, site);
  }

  /** Null for a value that the compiler could not resolve. */
  private @Nullable Object value(AnnotationValue given, TypeMirror expected, Site site) {
    Object value = given.getValue();
    if (expected instanceof ArrayType array && expected.getKind() == TypeKind.ARRAY) {
      List<?> items = value instanceof List<?> list ? list : List.of(given);
      List<Object> values =
          items.stream()
              .flatMap(
                  item ->
                      Stream.ofNullable(
                          value((AnnotationValue) item, array.getComponentType(), site)))
              .toList();
      return values.size() == items.size() ? values : null;
    }
    if (value instanceof TypeMirror type) {
      return type.getKind() == TypeKind.ERROR ? null : TypeReader.plain(type);
    }
    if (value instanceof VariableElement constant) {
      return new Mark.Constant(
          ClassName.get((TypeElement) constant.getEnclosingElement()),
          constant.getSimpleName().toString());
    }
    if (value instanceof AnnotationMirror nested) {
      return mark(nested, site);
    }
    boolean text = TypeName.get(expected).equals(ClassName.get(String.class));
    return value instanceof String string && (!text || string.equals("<error>")) ? null : value;
  }
}
