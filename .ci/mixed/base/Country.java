package base;

import dev.fresnel.annotation.*;

@GraphQLType
@Table
public record Country(@Id int countryId, String name) {}
