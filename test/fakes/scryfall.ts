// Scryfall's bulk-data routes on loopback.
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { jsonLines } from "../support/cards.ts";

/**
 * Starts the fake. `form` is "lines" (gzip with no Content-Encoding, as today) or "array" (as before July 2026).
 * Each request takes the next of `faults`: an HTTP status or, for the file, "cut" (the connection drops halfway),
 * "short" (half a file, sent as if whole) or "hold" (half a file, and the rest on `release()`).
 */
export async function fakeScryfall(
  records,
  { form = "lines", listFaults = [], fileFaults = [], exportedAt = new Date().toISOString() } = {},
) {
  const file = gzipSync(
    form === "lines" ? jsonLines(records) : `[\n${records.map((each) => JSON.stringify(each)).join(",\n")}\n]`,
  );
  const half = file.subarray(0, file.length >> 1);
  const fake = { requests: [], release: undefined };

  const server = createServer((request, response) => {
    fake.requests.push({ url: request.url, headers: request.headers });
    const isList = request.url === "/bulk-data";
    const isPolite = request.headers.accept && /^Deckwright\/\d/.test(request.headers["user-agent"]);
    const fault = isPolite ? (isList ? listFaults : fileFaults).shift() : 400;
    if (typeof fault === "number") return response.writeHead(fault).end('{"object":"error"}');
    if (isList) {
      const link = form === "lines" ? "jsonl_download_uri" : "download_uri";
      const item = (type) => ({
        object: "bulk_data",
        type,
        updated_at: exportedAt,
        [link]: `${fake.url}/files/${type}`,
      });
      return response.end(JSON.stringify({ object: "list", data: [item("oracle_cards"), item("default_cards")] }));
    }
    if (request.url !== "/files/default_cards") return response.writeHead(404).end();
    if (fault === "short") return response.end(half);
    response.writeHead(200, {
      "content-length": file.length,
      ...(form === "lines" ? { "content-type": "application/gzip" } : { "content-encoding": "gzip" }),
    });
    if (fault === "cut") return response.write(half, () => response.destroy());
    if (fault !== "hold") return response.end(file);
    response.write(half);
    fake.release = () => response.end(file.subarray(half.length));
  });

  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  fake.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return fake;
}

/** A Scryfall that is down: it drops every connection. */
export async function deadScryfall() {
  // Wait for the request first. Node 20's first fetch can miss an immediate reset, and then waits for our 30-second timeout.
  const server = createServer(({ socket }) => socket.resetAndDestroy());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return { url: `http://127.0.0.1:${server.address().port}` };
}
