package dev.fresnel.processor.check.write;

/** What a generated input is for. */
enum InputPurpose {
  CREATE,
  UPDATE,
  KEYED_UPDATE,
  UPSERT
}
