package dev.fresnel.conformance.access.links;

import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Writable;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each viewer puts labels of their own on photos and clips, through one polymorphic link table. */
@Schema(include = Scrapbook.class)
interface Scrapbook {
  String TABLES =
      """
      CREATE TABLE photo (photo_id INT PRIMARY KEY, title VARCHAR(9) NOT NULL);
      CREATE TABLE clip (clip_id INT PRIMARY KEY, title VARCHAR(9) NOT NULL);
      CREATE TABLE label (label_id INT PRIMARY KEY);
      CREATE TABLE labelling (item_type VARCHAR(9), item_id INT, label_id INT, owner_id VARCHAR(9),
        deleted_at TIMESTAMP, PRIMARY KEY (item_type, item_id, label_id, owner_id));
      CREATE TABLE still (photo_id INT, clip_id INT, frame INT NOT NULL, PRIMARY KEY (photo_id, clip_id));
      INSERT INTO photo VALUES (1, 'Pier');
      INSERT INTO clip VALUES (1, 'Tide');
      INSERT INTO label VALUES (1), (2);
      INSERT INTO labelling VALUES ('photo', 1, 1, 'ann', NULL), ('clip', 1, 1, 'bo', NULL),
        ('photo', 1, 2, 'bo', NULL), ('clip', 1, 2, 'bo', '2020-01-01 00:00:00');
      INSERT INTO still VALUES (1, 1, 10);
      """;

  @Interface
  sealed interface Item permits Photo, Clip {
    String title();
  }

  @GraphQLType
  @Table
  @StoredAs("photo")
  @Crud
  @SearchBy
  record Photo(@Id int photoId, String title) implements Item {
    interface Relations {
      @MorphToMany(table = "labelling", from = "item_id", fromType = "item_type", to = "label_id")
      @Writable(Writable.Operation.SYNC)
      List<Label> labels();

      @BelongsToMany(table = "still", from = "photo_id", to = "clip_id")
      @Writable(Writable.Operation.CONNECT)
      List<Clip> clips();
    }
  }

  @GraphQLType
  @Table
  @StoredAs("clip")
  record Clip(@Id int clipId, String title) implements Item {
    interface Relations {
      @Link
      @Nullable Still still();
    }
  }

  @GraphQLType
  @Table
  record Still(@Id int photoId, @Id int clipId, int frame) {}

  @GraphQLType
  @Table
  @SearchBy
  record Label(@Id int labelId) {
    interface Relations {
      @MorphToMany(table = "labelling", from = "label_id", to = "item_id", toType = "item_type")
      List<Item> items();

      @Count("items")
      int itemCount();
    }
  }

  @Table
  @Guard
  record Labelling(
      @Id String itemType,
      @Id int itemId,
      @Id int labelId,
      @Id @Owner String ownerId,
      @SoftDelete @Nullable LocalDateTime deletedAt) {}
}
