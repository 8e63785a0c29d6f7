package dev.fresnel.internal.jdbc;

import java.util.List;

/**
 * How much memory a query's result may take in the driver.
 *
 * @param bytes the most that it is expected to take, if it is fetched at once
 * @param wideColumns for each column, whether its values can be long
 * @param limitsRows whether the statement itself keeps to the limit of rows, as a {@link
 *     ResultSize#BOUNDED} one does, even if its result is vast
 */
public record ResultEstimate(
    ResultSize size, long bytes, List<Boolean> wideColumns, boolean limitsRows) {
  public ResultEstimate(ResultSize size, long bytes, List<Boolean> wideColumns) {
    this(size, bytes, wideColumns, size == ResultSize.BOUNDED);
  }
}
