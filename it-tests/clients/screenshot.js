// Takes the picture of GraphiQL for the docs, from a running server:
//   CHROMIUM=$(command -v chromium) node screenshot.js ADDRESS 'QUERY' ../../docs/images/graphiql.png
import { runInGraphiQL, startBrowser } from "./browser.js";

const [address, query, path] = process.argv.slice(2);
const browser = await startBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(address);
  await runInGraphiQL(page, query);
  await page.locator(".graphiql-response").getByText('"data"').first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path });
} finally {
  await browser.close();
}
