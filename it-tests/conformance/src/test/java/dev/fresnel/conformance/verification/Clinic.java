package dev.fresnel.conformance.verification;

import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
public interface Clinic {
  @GraphQLType
  @Table
  @SearchBy
  record Patient(
      @Id int patientId, String surname, LocalDate born, int weight, @Nullable String phone) {
    interface Relations {
      @BelongsToMany(table = "admission", from = "patient_id", to = "ward_id")
      List<Ward> wards();
    }
  }

  @GraphQLType
  @Table
  record Ward(@Id int wardId) {}
}
