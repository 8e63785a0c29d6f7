package dev.fresnel.runtime;

/**
 * Makes a Java type a scalar, by way of a built-in type that clients send and columns hold.
 *
 * <pre>{@code
 * public class UriCodec implements ScalarCodec<URI, String> {
 *   public URI decode(String text) { return URI.create(text); }
 *   public String encode(URI uri) { return uri.toString(); }
 * }
 * }</pre>
 *
 * @param <T> your type
 * @param <B> the built-in type
 */
public interface ScalarCodec<T, B> {

  /** Reads a value. The message of an exception tells the client why theirs was refused. */
  T decode(B value);

  /** Writes a value. */
  B encode(T value);
}
