package dev.fresnel.internal.value;

/** A length of time by which dates and times are grouped. A week begins on Monday. */
public enum TimePeriod {
  HOUR,
  DAY,
  WEEK,
  MONTH,
  QUARTER,
  YEAR
}
