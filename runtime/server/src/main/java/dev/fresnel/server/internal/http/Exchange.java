package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.internal.http.HeaderValue;
import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.runtime.internal.http.ResponseMediaType;
import dev.fresnel.server.internal.operation.Call;
import dev.fresnel.server.internal.operation.Settings;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** One HTTP request, and the means to answer it once. */
public final class Exchange {
  private static final int GZIP_FROM = 1024;

  private static final HttpField JSON = preEncoded(ResponseMediaType.JSON);
  private static final HttpField GRAPHQL_RESPONSE = preEncoded(ResponseMediaType.GRAPHQL_RESPONSE);

  private final Request request;
  private final Response response;
  private final Callback callback;
  private final Settings settings;
  private final Call call;
  private final Accept accept;

  /** Wraps what Jetty gives a handler. */
  public Exchange(Request request, Response response, Callback callback, Settings settings) {
    this.request = request;
    this.response = response;
    this.callback = callback;
    this.settings = settings;
    this.call = new Call(request);
    this.accept = Accept.of(request.getHeaders());
  }

  /** Answers with plain JSON. */
  public void send(int status, String json) {
    send(status, ResponseMediaType.JSON, Bytes.of(json));
  }

  /** Answers with a refusal. */
  public void refuse(HttpError refusal) {
    ResponseMediaType type = accept.json();
    int status = refusal.status();
    if (status == HttpStatus.OK_200) {
      // Only application/json may pair 200 with no data, and a stream's reader would not look.
      status = type == null ? HttpStatus.BAD_REQUEST_400 : status;
      type = ResponseMediaType.JSON;
    }
    // Whatever the hooks meant for an answer, no cache may keep a refusal.
    HttpFields.Mutable headers =
        begin(status, contentType(type == null ? ResponseMediaType.JSON : type));
    headers.put(HttpHeader.CACHE_CONTROL, "no-store");
    if (status == HttpStatus.UNAUTHORIZED_401 && !headers.contains(HttpHeader.WWW_AUTHENTICATE)) {
      headers.put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    }
    if (status == HttpStatus.PAYLOAD_TOO_LARGE_413 || status == HttpStatus.REQUEST_TIMEOUT_408) {
      headers.put(HttpHeader.CONNECTION, "close");
    }
    boolean mayBeSending =
        status != HttpStatus.REQUEST_TIMEOUT_408
            && !request.getHeaders().contains(HttpHeader.EXPECT);
    end(
        Bytes.of(refusal.json()),
        mayBeSending
            ? Callback.from(new UnreadBody(request, callback)::discard, callback::failed)
            : callback);
  }

  /** A refusal of the request's method, with the header that must go with it. */
  public HttpError wrongMethod(String allowed, String message) {
    response.getHeaders().put(HttpHeader.ALLOW, allowed);
    return new HttpError(HttpStatus.METHOD_NOT_ALLOWED_405, message);
  }

  void send(int status, ResponseMediaType type, ByteBuffer body) {
    HttpFields.Mutable headers = begin(status, contentType(type));
    if (body.remaining() >= GZIP_FROM && takesGzip()) {
      headers.put(HttpHeader.CONTENT_ENCODING, "gzip");
      end(Bytes.gzip(body));
    } else {
      end(body);
    }
  }

  /** Sets the status and the headers, those of the hooks among them. */
  HttpFields.Mutable begin(int status, HttpField contentType) {
    response.setStatus(status);
    HttpFields.Mutable headers = response.getHeaders();
    call.takeResponseHeaders().forEach(headers::add);
    headers.put(contentType);
    if (!HttpMethod.POST.is(request.getMethod())) {
      // An answer may depend on the viewer, so it is cached only where a hook says so.
      if (!headers.contains(HttpHeader.CACHE_CONTROL)) {
        headers.put(HttpHeader.CACHE_CONTROL, "no-store");
      }
      headers.add(HttpHeader.VARY, "Accept, Accept-Encoding, Accept-Language");
      headers.put("X-Content-Type-Options", "nosniff");
    }
    return headers;
  }

  void end(ByteBuffer body) {
    end(body, callback);
  }

  private void end(ByteBuffer body, Callback then) {
    response.getHeaders().put(HttpHeader.CONTENT_LENGTH, body.remaining());
    Bytes.write(response, true, body, then);
  }

  boolean takesGzip() {
    return settings.gzip()
        && HeaderValue.lists(
            request.getHeaders().getValuesList(HttpHeader.ACCEPT_ENCODING), "gzip");
  }

  Request request() {
    return request;
  }

  Response response() {
    return response;
  }

  Callback callback() {
    return callback;
  }

  Call call() {
    return call;
  }

  Accept accept() {
    return accept;
  }

  private static HttpField contentType(ResponseMediaType type) {
    return type == ResponseMediaType.JSON ? JSON : GRAPHQL_RESPONSE;
  }

  private static HttpField preEncoded(ResponseMediaType type) {
    return new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, type.contentType());
  }
}
