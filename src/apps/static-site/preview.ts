// Serves a site from memory, and makes it again when its folder changes.

import { createServer, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { unescape as decodePath } from "node:querystring";
import { setTimeout as sleep } from "node:timers/promises";
import { listContent } from "../../adapters/store/content-folder.ts";
import type { SiteFiles } from "../../adapters/store/output-folder.ts";
import { Failure, messageOf } from "../../core/text/failure.ts";
import { siteProfile } from "./assemble.ts";

/** Editors replace files and mounts hide changes in ways that the system's watchers miss, so the folder is polled. */
const POLL_MS = 500;
const TYPES = new Map(
  Object.entries({
    ".html": "text/html; charset=utf-8",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
    ".jpg": "image/jpeg",
    ".png": "image/png",
    ".gif": "image/gif",
    ".webp": "image/webp",
  }),
);
const RELOADER = 'new EventSource("/-/changes").onmessage = () => location.reload();';

interface PreviewOptions {
  folder: string;
  build(): Promise<SiteFiles>;
  /** A rebuild failed, and the last good site is still being served. */
  onFailure(failure: Failure): void;
}

/** A server that is not yet listening. It watches the folder from when it listens until it closes. */
export async function previewServer({ folder, build, onFailure }: PreviewOptions): Promise<Server> {
  let state = await stateOf(folder);
  let files = await build();
  const readers = new Set<ServerResponse>();

  const server = createServer((request, response) => {
    const [address = ""] = (request.url ?? "").split("?");
    const send = (status: number, name: string, body: string | Uint8Array): void => {
      const type = TYPES.get(extname(name)) ?? "text/plain; charset=utf-8";
      response
        .writeHead(status, { "content-type": type, "cache-control": "no-store", "x-content-type-options": "nosniff" })
        .end(body);
    };
    if (address === "/-/reload.js") return send(200, address, RELOADER);
    if (address === "/-/changes") {
      readers.add(response.on("close", () => readers.delete(response)));
      return response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
    }
    const path = decodePath(address)
      .slice(1)
      .replace(/(^|\/)$/, "$1index.html");
    if (files.has(`${path}/index.html`)) return response.writeHead(302, { location: `${address}/` }).end();
    const content = files.get(path)?.();
    if (content === undefined) return send(404, "", "There is no such page.");
    const isPage = typeof content === "string" && path.endsWith(".html");
    send(200, path, isPage ? content.replace("</head>", '<script src="/-/reload.js"></script>$&') : content);
  });

  async function rebuildIfChanged(): Promise<void> {
    const earlier = state;
    state = await stateOf(folder);
    if (state === earlier) return;
    try {
      files = await build();
      for (const reader of readers) reader.write("data: changed\n\n");
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      onFailure(error);
    }
  }

  return server.once("listening", async () => {
    while (server.listening) {
      await sleep(POLL_MS, undefined, { ref: false });
      await rebuildIfChanged();
    }
  });
}

/** Differs whenever a build would. */
async function stateOf(folder: string): Promise<string> {
  try {
    const profile = await siteProfile(folder);
    return JSON.stringify([profile, await listContent(profile.content)]);
  } catch (error) {
    return messageOf(error);
  }
}
