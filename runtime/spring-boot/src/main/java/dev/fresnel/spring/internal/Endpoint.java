package dev.fresnel.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Answers a POST with the bytes that {@link Api#execute} wrote, by GraphQL over HTTP. */
public record Endpoint(
    Api api, int bodyLimit, BiFunction<Request, ServerRequest, Request> preparation)
    implements HandlerFunction<ServerResponse> {
  private static final MediaType JSON = new MediaType("application", "json", UTF_8);
  private static final MediaType GRAPHQL =
      new MediaType("application", "graphql-response+json", UTF_8);

  @Override
  public ServerResponse handle(ServerRequest http) throws IOException {
    MediaType type = responseType(http);
    Request request;
    try {
      request = PostedRequest.read(http.servletRequest(), bodyLimit);
    } catch (Refusal refusal) {
      return answer(refusal.status(), type, UTF_8.encode(refusal.json()));
    }
    Response response = api.execute(preparation.apply(request, http));
    boolean refused = !response.executed() && type.equals(GRAPHQL);
    return answer(refused ? HttpStatus.BAD_REQUEST : HttpStatus.OK, type, response.bytes());
  }

  private static MediaType responseType(ServerRequest http) {
    List<MediaType> accepted;
    try {
      accepted = http.headers().accept();
    } catch (InvalidMediaTypeException e) {
      return JSON;
    }
    return accepted.stream()
        .filter(each -> each.getQualityValue() > 0)
        .filter(each -> each.includes(JSON) || each.includes(GRAPHQL))
        .max(Comparator.comparingDouble(MediaType::getQualityValue))
        .filter(GRAPHQL::equalsTypeAndSubtype)
        .map(best -> GRAPHQL)
        .orElse(JSON);
  }

  private static ServerResponse answer(HttpStatus status, MediaType type, ByteBuffer body) {
    ServerResponse.BodyBuilder head =
        ServerResponse.status(status).contentType(type).contentLength(body.remaining());
    if (status == HttpStatus.METHOD_NOT_ALLOWED) {
      head.header(HttpHeaders.ALLOW, "POST");
    }
    return head.build(
        (request, response) -> {
          Channels.newChannel(response.getOutputStream()).write(body);
          return null;
        });
  }
}
