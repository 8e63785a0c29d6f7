import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { runInGraphiQL, startBrowser } from "./browser.js";
import { startServer } from "./server.js";

/** Serves an empty page, from an origin of its own. */
async function startOrigin() {
  const server = createServer((request, response) => response.end("<!doctype html><title>A page</title>"));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const listed = await startOrigin();
const foreign = await startOrigin();
const url = await startServer(listed);
const browser = await startBrowser();
after(() => browser.close());

async function open(address) {
  const page = await browser.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || problems.push(request.url()));
  await page.goto(address);
  return { page, problems };
}

const shown = (page, text) => page.locator(".graphiql-response").getByText(text).first().waitFor();

test("GraphiQL runs a query and shows the docs, with no error and nothing from elsewhere", async () => {
  const { page, problems } = await open(url);

  await runInGraphiQL(page, "{ book(bookId: 2) { title } }");
  await shown(page, "Persuasion");
  await page.getByLabel("Show Documentation Explorer").click();
  await page.locator(".graphiql-doc-explorer").getByText("Book", { exact: true }).click();
  await page.getByText("A book on the shelf.").waitFor();

  assert.deepEqual(problems, []);
});

test("GraphiQL subscribes with the headers that are typed into it", async () => {
  const { page, problems } = await open(url);
  await page.getByRole("button", { name: "Headers" }).click();
  await page
    .locator(".graphiql-editor-tool .graphiql-editor:not(.hidden) .CodeMirror")
    .evaluate((editor) => editor.CodeMirror.setValue('{"Authorization": "Bearer anne"}'));

  await runInGraphiQL(page, "subscription { welcome }");
  await shown(page, "Welcome, anne");

  assert.deepEqual(problems, []);
});

/** What a page can do with the server: each of a POST, a GET, an EventSource and a socket. */
async function reach(origin) {
  const { page } = await open(origin);
  return page.evaluate(async (url) => {
    const read = (request) => request.then(async (response) => (await response.json()).data.me).catch(() => "refused");
    return {
      post: await read(
        fetch(url, {
          method: "POST",
          credentials: "include",
          headers: { "Content-Type": "application/json", Authorization: "Bearer anne" },
          body: JSON.stringify({ query: "{ me }" }),
        }),
      ),
      get: await read(fetch(`${url}?query={me}`)),
      events: await new Promise((resolve) => {
        const source = new EventSource(`${url}?query=subscription{countdown(from:1)}`);
        source.addEventListener("next", (event) => resolve(JSON.parse(event.data).data.countdown));
        source.addEventListener("complete", () => source.close());
        source.onerror = () => resolve("refused");
      }),
      socket: await new Promise((resolve) => {
        const socket = new WebSocket(url.replace("http", "ws"), "graphql-transport-ws");
        socket.onopen = () => resolve("open");
        socket.onerror = () => resolve("refused");
      }),
    };
  }, url);
}

test("a page of a listed origin reaches the server in every way", async () => {
  assert.deepEqual(await reach(listed), { post: "anne@Bath", get: "nobody", events: 1, socket: "open" });
});

test("a page of another origin reaches it in none", async () => {
  assert.deepEqual(await reach(foreign), { post: "refused", get: "refused", events: "refused", socket: "refused" });
});
