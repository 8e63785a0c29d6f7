import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createClient as createSseClient } from "graphql-sse";
import { createClient as createWsClient } from "graphql-ws";
import WebSocket from "ws";
import { collect, startServer } from "./server.js";

const url = await startServer();

const clients = {
  "graphql-ws": (token) =>
    createWsClient({
      url: url.replace("http", "ws"),
      webSocketImpl: WebSocket,
      connectionParams: { Authorization: `Bearer ${token}` },
      retryAttempts: 0,
    }),
  "graphql-sse": (token) =>
    createSseClient({ url, headers: { Authorization: `Bearer ${token}` }, retryAttempts: 0 }),
};

for (const [name, connect] of Object.entries(clients)) {
  describe(name, () => {
    const run = (query, variables) => collect(connect("anne").iterate({ query, variables }));

    test("runs a query as the viewer of its token", async () => {
      assert.deepEqual(await run("query($t: String!) { me echo(text: $t) }", { t: "é\n\n𝄞" }), [
        { data: { me: "anne@Bath", echo: "é\n\n𝄞" } },
      ]);
    });

    test("runs a mutation", async () => {
      assert.deepEqual(await run('mutation { addBook(title: "Sanditon") }'), [{ data: { addBook: 1 } }]);
    });

    test("gets each event of a subscription, and its end", async () => {
      assert.deepEqual(
        await run("subscription { countdown(from: 3) }"),
        [3, 2, 1].map((countdown) => ({ data: { countdown } })),
      );
    });

    test("gets the parts of a deferred query", async () => {
      const parts = await run("{ me ... @defer { language } }");
      assert.deepEqual(parts[0], { data: { me: "anne@Bath" }, hasNext: true });
      assert.deepEqual(parts[1].incremental[0].data, { language: "en" });
    });

    test("is told why a subscription is invalid", async () => {
      // graphql-ws throws the errors, and graphql-sse yields them.
      const errors = await run("subscription { nothing }").then(
        ([result]) => result.errors,
        (thrown) => thrown,
      );
      assert.match(errors[0].message, /nothing/);
    });

    test("is refused with an expired token", async () => {
      await assert.rejects(
        collect(connect("expired").iterate({ query: "{ me }" })),
        (refusal) => refusal.code === 4403 || refusal.response?.status === 401,
      );
    });
  });
}
