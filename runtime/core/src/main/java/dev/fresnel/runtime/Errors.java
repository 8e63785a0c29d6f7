package dev.fresnel.runtime;

/**
 * A parameter through which a resolver reports errors and still returns a result.
 *
 * <pre>{@code
 * static List<Price> prices(List<String> shops, Errors errors) {
 *   errors.add(new ClientException("SHOP_DOWN", "{0} did not answer", shop));
 *   return found;
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Errors {

  /** Adds an error at the path of the field; in a batch, at that of its first parent. */
  void add(ClientException error);
}
