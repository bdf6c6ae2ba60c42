// Compares card search over HTTP, with its rate limit and headers, to a bare Fastify route that returns the same reply.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { race, type Server, startDeckwright, startNode } from "./load.ts";
import type { Figure, Setup } from "./measure.ts";

const QUERIES = [
  "dragon",
  "t:creature c:r mv<=3",
  'o:"draw a card" f:modern',
  "f:pauper usd<0.25 t:instant",
  "is:commander id:ug",
];

// The baseline's replies are prepared as bytes, which Fastify sends fastest.
const BARE = `const replies = JSON.parse(fs.readFileSync(process.argv[1], "utf8")).map((json) => Buffer.from(json));
  const server = require("fastify")();
  replies.forEach((json, at) => server.get("/" + at, (_, reply) => { reply.type("application/json").send(json); }));
  server.listen({ port: 0, host: "127.0.0.1" }).then(console.log);`;

export default async function httpSearch({ home }: Setup): Promise<Figure[]> {
  const server = await startDeckwright({ DECKWRIGHT_HOME: home });
  const searches = QUERIES.map((q) => `/api/v1/cards?${new URLSearchParams({ q })}`);
  try {
    return [
      await compare(server, "a page of 50", searches, home),
      await compare(
        server,
        "a page of 10",
        searches.map((path) => `${path}&limit=10`),
        home,
      ),
    ];
  } finally {
    await server.stop();
  }
}

async function compare(server: Server, name: string, paths: string[], home: string): Promise<Figure> {
  const replies = await Promise.all(paths.map(async (path) => (await fetch(server.url + path)).text()));
  const file = join(home, "replies.json");
  writeFileSync(file, JSON.stringify(replies));
  const bare = await startNode(["--eval", BARE, file], {});
  const figure = await race({ server, paths }, { server: bare, paths: paths.map((_, at) => `/${at}`) }).finally(
    bare.stop,
  );
  const kilobytes = Math.round(Buffer.byteLength(replies.join("")) / replies.length / 1024);
  return { name: `${name} (${kilobytes} KB) / a constant reply`, ...figure, goal: { atLeast: 0.25 } };
}
