package dev.fresnel.processor.read;

import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the type of one declaration, with its nullness at every level. */
record TypeReader(
    AnnotationReader annotationReader,
    SourceMetadata metadata,
    SourceLocation location,
    String key) {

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
    for (int i = 0; i < TypeMirrors.parts(type).size(); i++) {
      int index = i;
      arguments.add(
          read(
              views.stream()
                  .filter(view -> TypeMirrors.parts(view).size() > index)
                  .<TypeMirror>map(view -> TypeMirrors.parts(view).get(index))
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
    // On the element of a primitive array, Nullable applies to the array. Any other nullable
    // primitive is reported where it is used.
    boolean element = !position.isEmpty() && type.getKind().isPrimitive();
    return TypeMirrors.toJavaType(
        type, arguments, nullable && !element, AnnotationTextCodec.decode(kept, location));
  }

  /**
   * Treats {@code @Nullable byte[]} as a nullable array, although Java applies it to the element.
   */
  private static boolean isNullable(TypeMirror type) {
    return AnnotationReader.hasNullable(type.getAnnotationMirrors())
        || (type.getKind() == TypeKind.ARRAY
            && ((ArrayType) type).getComponentType().getKind().isPrimitive()
            && isNullable(((ArrayType) type).getComponentType()));
  }
}
