import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { generate } from "@graphql-codegen/cli";
import ts from "typescript";

const scratch = mkdtempSync(join(tmpdir(), "fresnel-codegen-"));
after(() => rmSync(scratch, { recursive: true }));

/** Generates types, and gives the compiler's complaints about code that uses them. */
async function complaints(sdl, documents, plugin, code) {
  await generate({
    schema: join(import.meta.dirname, "..", sdl),
    documents,
    silent: true,
    generates: {
      [join(scratch, "types.ts")]: { plugins: [plugin], config: { scalars: { Decimal: "string", Date: "string" } } },
    },
  });
  writeFileSync(join(scratch, "client.ts"), code);
  const program = ts.createProgram([join(scratch, "client.ts")], { strict: true, types: [], lib: ["lib.es5.d.ts"] });
  return ts.getPreEmitDiagnostics(program).map((each) => ts.flattenDiagnosticMessageText(each.messageText, "\n"));
}

const inventory = "modules/schema/target/classes/graphql/inventory.graphqls";

test("the whole SDL becomes types, with its nullness and its @oneOf sorts", async () => {
  const found = await complaints(
    inventory,
    [],
    "typescript",
    `import { Tool, ToolOrder, SortByDirection } from "./types";
     export const label = (tool: Tool): string => tool.label;
     export const order: ToolOrder = { price: SortByDirection.Asc };
     // @ts-expect-error
     export const grams = (tool: Tool): number => tool.grams;
     // @ts-expect-error
     export const both: ToolOrder = { price: SortByDirection.Asc, label: SortByDirection.Asc };`,
  );

  assert.deepEqual(found, []);
});

test("a client's operations are typed against a subgraph's SDL", async () => {
  const found = await complaints(
    "subgraph/target/classes/graphql/reviews.graphqls",
    [join(import.meta.dirname, "../subgraph/operations/*.graphql")],
    "typescript-operations",
    `import { BestQuery, BestQueryVariables } from "./types";
     export const variables: BestQueryVariables = { where: { stars: { greaterThan: 3 } } };
     export const stars = (answer: BestQuery): number => answer.reviews.data[0].stars;
     // @ts-expect-error
     export const unasked = (answer: BestQuery) => answer.reviews.data[0].address;`,
  );

  assert.deepEqual(found, []);
});
