package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** A test of an input value. */
public sealed interface InputCheckModel {

  /**
   * A constraint of Bean Validation.
   *
   * @param test the runtime's method that makes the test
   * @param operands its arguments: strings, integers and booleans
   * @param message the template of the violation
   * @param arguments the template's arguments
   */
  record BeanConstraint(String test, List<Object> operands, String message, List<String> arguments)
      implements InputCheckModel {}

  /**
   * Looks the value up in a table. A matching row is required if {@code exists}, and forbidden
   * otherwise.
   */
  record RowExistenceCheck(
      boolean exists, ClassName table, String component, boolean ignoresTrashed)
      implements InputCheckModel {}
}
