package shop.records;

/** Whom a tool is made for. */
public enum Grade {
  /** For work indoors. */
  INDOOR,
  INDUSTRIAL,
  /**
   * For the weekend.
   *
   * @deprecated Use INDOOR.
   */
  @Deprecated
  HOBBY
}
