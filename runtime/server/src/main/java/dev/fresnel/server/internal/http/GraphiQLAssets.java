package dev.fresnel.server.internal.http;

import dev.fresnel.internal.http.HeaderValue;
import dev.fresnel.internal.http.HttpError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.Fields;

/**
 * Serves GraphiQL from the jar. Its files are at the route's own address, as {@code
 * ?graphiql=name}, so that the page works under any path and behind any proxy prefix.
 */
final class GraphiQLAssets {
  private static final String PAGE = "index.html";
  private static final Set<String> FILES =
      Set.of(
          "start.js",
          "graphiql/graphiql.min.css",
          "graphiql/graphiql.min.js",
          "react/react.production.min.js",
          "react-dom/react-dom.production.min.js");
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:;"
          + " frame-ancestors 'none'";

  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  /** Answers a GET, if it is for the page or one of its files. */
  boolean serve(HttpExchange exchange, Fields query) {
    String name = query.getValue("graphiql");
    if (name == null) {
      if (!wantsPage(exchange, query)) {
        return false;
      }
      name = PAGE;
    } else if (!FILES.contains(name)) {
      throw new HttpError(HttpStatus.NOT_FOUND_404, "GraphiQL has no such file");
    }
    Asset asset = loaded.computeIfAbsent(name, GraphiQLAssets::load);
    boolean fresh =
        asset.tag().equals(exchange.request().getHeaders().get(HttpHeader.IF_NONE_MATCH));
    HttpFields.Mutable headers =
        exchange.begin(fresh ? HttpStatus.NOT_MODIFIED_304 : HttpStatus.OK_200, typeOf(name));
    headers.put(HttpHeader.CACHE_CONTROL, "no-cache");
    headers.put(HttpHeader.ETAG, asset.tag());
    headers.put("Content-Security-Policy", POLICY);
    if (fresh) {
      exchange.callback().succeeded();
    } else if (exchange.takesGzip()) {
      headers.put(HttpHeader.CONTENT_ENCODING, "gzip");
      exchange.end(asset.gzipped());
    } else {
      exchange.end(asset.plain());
    }
    return true;
  }

  private static boolean wantsPage(HttpExchange exchange, Fields query) {
    return query.get("query") == null
        && query.get("extensions") == null
        && HeaderValue.lists(
            exchange.request().getHeaders().getValuesList(HttpHeader.ACCEPT), "text/html");
  }

  private static HttpField typeOf(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1);
    String subtype = extension.equals("js") ? "javascript" : extension;
    return new HttpField(HttpHeader.CONTENT_TYPE, "text/" + subtype + "; charset=utf-8");
  }

  private static Asset load(String name) {
    try (InputStream in = GraphiQLAssets.class.getResourceAsStream("graphiql/" + name)) {
      if (in == null) {
        throw new IllegalStateException("The jar of fresnel-server lacks GraphiQL's " + name);
      }
      ByteBuffer plain = ByteBuffer.wrap(in.readAllBytes());
      CRC32 checksum = new CRC32();
      checksum.update(plain.duplicate());
      String tag = "W/\"" + Long.toHexString(checksum.getValue()) + "\"";
      return new Asset(plain, ResponseBytes.gzip(plain), tag);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Asset(ByteBuffer plain, ByteBuffer gzipped, String tag) {}
}
