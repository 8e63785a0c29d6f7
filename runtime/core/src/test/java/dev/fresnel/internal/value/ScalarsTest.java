package dev.fresnel.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fresnel.annotation.internal.ScalarDefinition;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.codegen.ValueDef;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScalarsTest {
  @Test
  void generatedCodeFindsEachScalarUnderTheNameOfItsDefinition()
      throws ReflectiveOperationException {
    for (ScalarDefinition definition : ScalarDefinition.values()) {
      assertThat(Scalars.class.getField(definition.name()).get(null))
          .isSameAs(Scalars.of(definition));
      assertThat(ValueDef.class.getField(definition.name()).get(null)).isNotNull();
    }
  }

  @Test
  @SuppressWarnings("serial")
  void theTypeOfAnUntypedValueFollowsItsClass() {
    assertThat(Scalars.typeOf((short) 1)).isSameAs(Scalars.SHORT);
    assertThat(Scalars.typeOf(new byte[0])).isSameAs(Scalars.BYTES);
    assertThat(Scalars.typeOf(Json.of(1))).isSameAs(Scalars.JSON);
    assertThat(Scalars.typeOf(new BigDecimal(1) {})).isSameAs(Scalars.DECIMAL);
    assertThatIllegalArgumentException().isThrownBy(() -> Scalars.typeOf(Map.of()));
  }
}
