import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { ApolloClient, HttpLink, InMemoryCache, gql } from "@apollo/client";
import { Defer20220824Handler } from "@apollo/client/incremental";
import { BatchHttpLink } from "@apollo/client/link/batch-http";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { filter, firstValueFrom, lastValueFrom, toArray } from "rxjs";
import { startServer } from "./server.js";

const uri = await startServer();

function connect(link = new HttpLink({ uri })) {
  return new ApolloClient({
    link,
    cache: new InMemoryCache(),
    incrementalHandler: new Defer20220824Handler(),
  });
}

/** A fetch that notes the method of each request. */
function noting(methods) {
  return (address, options) => {
    methods.push(options.method);
    return fetch(address, options);
  };
}

test("Apollo reads a row, and the errors of an invalid query", async () => {
  const { data } = await connect().query({ query: gql`{ book(bookId: 1) { title } }` });

  assert.deepEqual(data, { book: { __typename: "Book", title: "Emma" } });
  await assert.rejects(connect().query({ query: gql`{ nothing }` }), /nothing/);
});

test("Apollo shows the first part of a deferred query while the rest is still running", async () => {
  const client = connect();
  const results = client.watchQuery({ query: gql`{ me ... @defer { held } }` });
  const inState = (state) => firstValueFrom(results.pipe(filter((result) => result.dataState === state)));
  const whole = inState("complete");

  assert.deepEqual((await inState("streaming")).data, { __typename: "Query", me: "nobody" });
  await client.mutate({ mutation: gql`mutation { release }` });
  assert.deepEqual((await whole).data, { __typename: "Query", me: "nobody", held: "released" });
});

test("Apollo merges deferred fields into the rows of a list", async () => {
  const results = connect().watchQuery({
    query: gql`{ books(first: 2) { data { bookId ... @defer { title } } } }`,
  });

  const { data } = await firstValueFrom(results.pipe(filter((result) => result.dataState === "complete")));

  assert.deepEqual(data.books.data.map((book) => book.title), ["Emma", "Persuasion"]);
});

test("Apollo subscribes over its HTTP link", async () => {
  const events = connect().subscribe({ query: gql`subscription { countdown(from: 3) }` });

  const results = await lastValueFrom(events.pipe(toArray()));

  assert.deepEqual(results.map((result) => result.data.countdown), [3, 2, 1]);
});

test("Apollo registers a persisted query once, and then gets it by its hash", async () => {
  const methods = [];
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  const client = connect(
    new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(
      new HttpLink({ uri, fetch: noting(methods) }),
    ),
  );
  const query = gql`query Echo($text: String!) { echo(text: $text) }`;

  for (const text of ["first", "second"]) {
    assert.deepEqual((await client.query({ query, variables: { text } })).data, { echo: text });
  }
  assert.deepEqual(methods, ["GET", "POST", "GET"]);
});

test("Apollo sends two queries in one batch", async () => {
  const methods = [];
  const client = connect(new BatchHttpLink({ uri, fetch: noting(methods) }));

  const results = await Promise.all([
    client.query({ query: gql`{ me }` }),
    client.query({ query: gql`{ language }` }),
  ]);

  assert.deepEqual(results.map((result) => result.data), [{ me: "nobody" }, { language: "en" }]);
  assert.deepEqual(methods, ["POST"]);
});
