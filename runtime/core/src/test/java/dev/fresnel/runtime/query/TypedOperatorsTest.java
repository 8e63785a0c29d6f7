package dev.fresnel.runtime.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.annotation.internal.OperatorDefinition;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TypedOperatorsTest {
  @Test
  void theTypedModelHasAMethodForEachOperatorOfWhere() {
    assertThat(Arrays.stream(TextColumn.class.getMethods()).map(Method::getName))
        .containsAll(OperatorDefinition.ALL.stream().map(OperatorDefinition::name).toList());
  }
}
