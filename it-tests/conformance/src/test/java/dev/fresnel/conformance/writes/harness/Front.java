package dev.fresnel.conformance.writes.harness;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.runtime.Request;

/** A way to run a request. A mutation changes the rows, so each front gets a run of its own. */
enum Front {
  EXECUTE,
  GRAPHQL_JAVA;

  Answer send(Client client, Request request) {
    return this == EXECUTE ? client.execute(request) : client.executeOnSchema(request);
  }
}
