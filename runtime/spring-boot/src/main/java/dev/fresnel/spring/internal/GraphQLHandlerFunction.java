package dev.fresnel.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.internal.http.BodyDecoder;
import dev.fresnel.internal.http.HeaderValue;
import dev.fresnel.internal.http.HttpError;
import dev.fresnel.internal.http.JsonObject;
import dev.fresnel.internal.http.RequestParameters;
import dev.fresnel.internal.http.ResponseMediaType;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.function.BiFunction;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Answers a POST with the bytes that {@link Api#execute} wrote, by GraphQL over HTTP. */
public record GraphQLHandlerFunction(
    Api api, int bodyLimit, BiFunction<Request, ServerRequest, Request> preparation)
    implements HandlerFunction<ServerResponse> {
  @Override
  public ServerResponse handle(ServerRequest http) throws IOException {
    ResponseMediaType accepted =
        ResponseMediaType.negotiate(http.headers().header(HttpHeaders.ACCEPT));
    ResponseMediaType type = accepted == null ? ResponseMediaType.JSON : accepted;
    Request request;
    try {
      if (!HttpMethod.POST.equals(http.method())) {
        throw new HttpError(HttpStatus.METHOD_NOT_ALLOWED.value(), "Send the request as a POST");
      }
      if (accepted == null) {
        throw HttpError.notAcceptable("application/graphql-response+json or application/json");
      }
      request = read(http);
    } catch (HttpError error) {
      return answer(error.status(), type, UTF_8.encode(error.json()));
    }
    Response response = api.execute(preparation.apply(request, http));
    return answer(type.statusOf(response), type, response.bytes());
  }

  /** The application's JSON mapper is not used: it could round a number or rename a variable. */
  private Request read(ServerRequest http) throws IOException {
    HttpServletRequest servlet = http.servletRequest();
    BodyDecoder decoder =
        new BodyDecoder(
            servlet.getContentType(),
            servlet.getHeader(HttpHeaders.CONTENT_ENCODING),
            bodyLimit,
            "fresnel.body-limit");
    byte[] body = servlet.getInputStream().readNBytes(bodyLimit + 1);
    RequestParameters parameters =
        RequestParameters.of(
            JsonObject.parse(decoder.decode(body, body.length), "The body", api.limits()));
    return parameters.toRequest(
        parameters.requireQuery(),
        HeaderValue.preferredLocale(http.headers().header(HttpHeaders.ACCEPT_LANGUAGE)));
  }

  private static ServerResponse answer(int status, ResponseMediaType type, ByteBuffer body) {
    ServerResponse.BodyBuilder head =
        ServerResponse.status(status)
            .contentType(new MediaType(MediaType.parseMediaType(type.contentType()), UTF_8))
            .contentLength(body.remaining());
    if (status == HttpStatus.METHOD_NOT_ALLOWED.value()) {
      head.header(HttpHeaders.ALLOW, "POST");
    }
    return head.build(
        (request, response) -> {
          Channels.newChannel(response.getOutputStream()).write(body);
          return null;
        });
  }
}
