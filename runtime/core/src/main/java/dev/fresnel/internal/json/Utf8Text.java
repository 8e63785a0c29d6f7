package dev.fresnel.internal.json;

import java.nio.charset.StandardCharsets;

/**
 * Text in the bytes that a database sent. Most of it goes into a response without being decoded.
 */
public final class Utf8Text {
  final byte[] bytes;

  /** Takes over some bytes, which are valid UTF-8. */
  public Utf8Text(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The number of bytes. */
  public int length() {
    return bytes.length;
  }

  @Override
  public String toString() {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
