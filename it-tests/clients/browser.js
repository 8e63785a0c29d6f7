import { chromium } from "playwright-core";

/** Starts headless Chromium. */
export function startBrowser() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** Puts a query into GraphiQL's editor, and runs it. */
export async function runInGraphiQL(page, query) {
  await page
    .locator(".graphiql-query-editor .CodeMirror")
    .evaluate((editor, text) => editor.CodeMirror.setValue(text), query);
  // GraphiQL parses the text, and so learns whether it is a subscription, after a pause in typing.
  await page.waitForFunction((text) => localStorage.getItem("graphiql:query") === text, query);
  await page.locator(".graphiql-execute-button").click();
}
