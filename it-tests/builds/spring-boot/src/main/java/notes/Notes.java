package notes;

import dev.fresnel.annotation.*;

@Schema
public interface Notes {
  @GraphQLType
  @Table
  @Crud
  record Note(@Id @ReadOnly int noteId, @Owner String author, String text) {}
}
