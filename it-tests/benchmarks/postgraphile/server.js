// PostGraphile 5 on Node's own HTTP server, with a process for each core. The database is named by
// the PG* variables. Prints its port, and ends when its standard input does.
import cluster from "node:cluster";
import { createServer } from "node:http";
import { availableParallelism } from "node:os";
import { postgraphile } from "postgraphile";
import { makePgService } from "postgraphile/adaptors/pg";
import { grafserv } from "postgraphile/grafserv/node";
import { PostGraphileAmberPreset } from "postgraphile/presets/amber";

const workers = availableParallelism();

if (cluster.isPrimary) {
  let listening = 0;
  cluster.on("listening", (_, address) => {
    if (++listening === workers) console.log(String(address.port));
  });
  cluster.on("exit", () => process.exit(1));
  for (let i = 0; i < workers; i++) cluster.fork();
  process.stdin.on("end", () => process.exit(0)).resume();
} else {
  const instance = postgraphile({
    extends: [PostGraphileAmberPreset],
    // This plugin offers sorts only by the first column of an index.
    disablePlugins: ["PgIndexBehaviorsPlugin"],
    pgServices: [
      makePgService({
        poolConfig: {
          max: Math.ceil(Number(process.env.BENCHMARK_CONNECTIONS) / workers),
          // Idle connections keep their prepared statements while the others take their turns.
          idleTimeoutMillis: 0,
          // Compiling a statement costs PostgreSQL more than any of these takes to run.
          options: "-c jit=off",
        },
        schemas: [process.env.BENCHMARK_SCHEMA],
        pubsub: false,
      }),
    ],
    schema: { defaultBehavior: "+list" },
    grafserv: { graphiql: false, websockets: false },
  });
  await instance.getSchema();
  const server = createServer();
  await instance.createServ(grafserv).addTo(server);
  server.listen(0, "127.0.0.1");
}
