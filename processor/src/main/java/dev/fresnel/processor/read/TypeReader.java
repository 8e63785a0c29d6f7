package dev.fresnel.processor.read;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Reads the type of one declaration, with its nullness at every level. */
record TypeReader(
    AnnotationReader annotationReader,
    SourceMetadata metadata,
    SourceLocation location,
    String key) {

  /** A type whose nullness does not matter. */
  static JavaType plain(TypeMirror type) {
    return shape(type, parts(type).stream().map(TypeReader::plain).toList(), false, List.of());
  }

  /**
   * Reads a type.
   *
   * @param views the same type from each element that may carry its annotations
   * @param declaredNullable whether one of those elements itself is marked nullable
   */
  JavaType read(List<TypeMirror> views, boolean declaredNullable) {
    return read(views, declaredNullable, "");
  }

  private JavaType read(List<TypeMirror> views, boolean declaredNullable, String position) {
    TypeMirror type = views.get(0);
    List<JavaType> arguments = new ArrayList<>();
    for (int i = 0; i < parts(type).size(); i++) {
      int index = i;
      arguments.add(
          read(
              views.stream()
                  .filter(view -> parts(view).size() > index)
                  .<TypeMirror>map(view -> parts(view).get(index))
                  .toList(),
              false,
              position + "<" + i));
    }
    boolean nullable =
        !metadata
            .getOrRecord(
                key + position + " nullable",
                () ->
                    declaredNullable || views.stream().anyMatch(TypeReader::isNullable)
                        ? "yes"
                        : "")
            .isEmpty();
    String kept =
        position.isEmpty()
            ? ""
            : metadata.getOrRecord(
                key + position + " marks",
                () ->
                    AnnotationTextCodec.encode(
                        annotationReader.readMirrors(type.getAnnotationMirrors(), location)));
    // In an array of primitives the mark is the array's. A nullable primitive is refused if it is
    // used.
    boolean element = !position.isEmpty() && type.getKind().isPrimitive();
    return shape(type, arguments, nullable && !element, AnnotationTextCodec.decode(kept, location));
  }

  /** {@code @Nullable byte[]} says nothing of the array, but it cannot mean anything else. */
  private static boolean isNullable(TypeMirror type) {
    return AnnotationReader.hasNullable(type.getAnnotationMirrors())
        || (type.getKind() == TypeKind.ARRAY
            && ((ArrayType) type).getComponentType().getKind().isPrimitive()
            && isNullable(((ArrayType) type).getComponentType()));
  }

  private static List<? extends TypeMirror> parts(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return List.of(((ArrayType) type).getComponentType());
    }
    return type.getKind() != TypeKind.DECLARED
        ? List.of()
        : ((DeclaredType) type).getTypeArguments().stream().map(TypeReader::bound).toList();
  }

  private static TypeMirror bound(TypeMirror argument) {
    TypeMirror bound =
        argument.getKind() == TypeKind.WILDCARD
            ? ((WildcardType) argument).getExtendsBound()
            : null;
    return bound == null ? argument : bound;
  }

  private static JavaType shape(
      TypeMirror type,
      List<JavaType> arguments,
      boolean nullable,
      List<AnnotationInfo> annotations) {
    Optional<JavaType> missing =
        arguments.stream()
            .filter(argument -> argument.category() == JavaType.Category.MISSING)
            .findFirst();
    if (missing.isPresent()) {
      return missing.get();
    }
    JavaType.Category form =
        switch (type.getKind()) {
          case DECLARED -> JavaType.Category.DECLARED;
          case ARRAY -> JavaType.Category.ARRAY;
          case TYPEVAR, WILDCARD -> JavaType.Category.VARIABLE;
          case VOID -> JavaType.Category.VOID;
          default ->
              type.getKind().isPrimitive()
                  ? JavaType.Category.PRIMITIVE
                  : JavaType.Category.MISSING;
        };
    TypeName name =
        form != JavaType.Category.MISSING
            ? TypeName.get(type)
            : TypeVariableName.get(type.toString().replaceAll("@\\S+\\s*", ""));
    return new JavaType(form, name, arguments, nullable, annotations);
  }
}
