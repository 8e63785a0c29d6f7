package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;

/** The runtime's classes that generated code names. The processor does not depend on them. */
final class Rt {
  static final ClassName API = api("", "Api");
  static final ClassName TOPIC = api("", "Topic");
  static final ClassName ROWS = api(".query", "Rows");
  static final ClassName COLUMN = api(".query", "SqlColumn");
  static final ClassName TEXT_COLUMN = api(".query", "TextColumn");
  static final ClassName RELATION = api(".query", "Relation");
  static final ClassName JDBI = ClassName.get("org.jdbi.v3.core", "Jdbi");

  static final ClassName API_BUILDER = internal("api", "ApiBuilder");
  static final ClassName ABSTRACT_TYPE = internal("exec", "AbstractType");
  static final ClassName BINDING = internal("exec", "Binding");
  static final ClassName WIRING = internal("exec", "Wiring");
  static final ClassName ENTITIES = internal("field", "Entities");
  static final ClassName FIELDS = internal("field", "Fields");
  static final ClassName GLOBAL_IDS = internal("field", "GlobalIds");
  static final ClassName LAYERS = internal("field", "Layers");
  static final ClassName USER_METHOD = internal("field", "UserMethod");
  static final ClassName CUSTOM_OPERATOR = internal("input", "CustomOperator");
  static final ClassName INPUTS = internal("input", "Inputs");
  static final ClassName INPUT_FIELD = internal("input", "InputField");
  static final ClassName INPUT_TYPE = internal("input", "InputType");
  static final ClassName AGGREGATE = internal("model", "Aggregate");
  static final ClassName ATTRIBUTE = internal("model", "Attribute");
  static final ClassName EXPOSURE = internal("model", "Exposure");
  static final ClassName FAMILY = internal("model", "Family");
  static final ClassName GUARD = internal("model", "Guard");
  static final ClassName OBJECT_TYPE = internal("model", "ObjectType");
  static final ClassName ROUTE = internal("model", "Route");
  static final ClassName ROW = internal("model", "Row");
  static final ClassName SIDE = internal("model", "Side");
  static final ClassName SUMMARY = internal("model", "Summary");
  static final ClassName TABLE = internal("model", "Table");
  static final ClassName TABLE_COLUMN = internal("model", "TableColumn");
  static final ClassName TABLE_RELATION = internal("model", "TableRelation");
  static final ClassName TEXT_ATTRIBUTE = internal("model", "TextAttribute");
  static final ClassName TABLE_NAME = internal("sql", "TableName");
  static final ClassName ENUM_TYPE = internal("value", "EnumType");
  static final ClassName SCALARS = internal("value", "Scalars");
  static final ClassName VALUE_TYPE = internal("value", "ValueType");

  static final ClassName TOPICS = internal("api", "Topics");
  static final ClassName CACHING = internal("cache", "Caching");
  static final ClassName CODEC = internal("codec", "Codec");
  static final ClassName CODECS = internal("codec", "Codecs");
  static final ClassName CONSTRAINTS = internal("input", "Constraints");
  static final ClassName FEED = internal("stream", "Feed");
  static final ClassName ACTION = internal("write", "Action");
  static final ClassName FORM = internal("write", "Form");
  static final ClassName WRITES = internal("write", "Writes");
  static final ClassName WRITING = internal("write", "Writing");

  private Rt() {}

  private static ClassName api(String subpackage, String name) {
    return ClassName.get("dev.fresnel.runtime" + subpackage, name);
  }

  private static ClassName internal(String subpackage, String name) {
    return api(".internal." + subpackage, name);
  }
}
