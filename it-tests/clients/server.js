import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { after } from "node:test";

const target = fileURLToPath(new URL("../../runtime/server/target", import.meta.url));

/** Starts the library of the server's own tests in a JVM, until this file's tests end. */
export async function startServer(...allowedOrigins) {
  const classPath = [
    join(target, "test-classes"),
    join(target, "classes"),
    readFileSync(join(target, "test.classpath"), "utf8").trim(),
  ].join(delimiter);
  const java = spawn(
    process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java",
    ["-XX:TieredStopAtLevel=1", "-cp", classPath, "dev.fresnel.server.support.Site", ...allowedOrigins],
    { stdio: ["ignore", "pipe", "inherit"] },
  );
  const exited = once(java, "exit");
  after(() => {
    java.kill();
    return exited;
  });
  for await (const port of createInterface(java.stdout)) {
    return `http://127.0.0.1:${port}/graphql`;
  }
  throw new Error("The server did not start");
}

/** All the values of an async iterable. */
export async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}
