// Serves a static site from memory, and rebuilds it when its folder changes.

import { createServer, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { unescape as decodePath } from "node:querystring";
import { setTimeout as sleep } from "node:timers/promises";
import { listContent } from "../../adapters/store/content-folder.ts";
import type { SiteFiles } from "../../adapters/store/output-folder.ts";
import { Failure, messageOf } from "../../core/text/failure.ts";
import { siteProfile } from "./assemble.ts";

/** The folder is polled, because file watchers miss changes on some mounts and when editors replace a file. */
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
  /** Called when a rebuild fails. The last good build is still served. */
  onFailure(failure: Failure): void;
}

/** Builds the site and returns a server that is not yet listening. The folder is watched while the server listens. */
export async function previewServer({ folder, build, onFailure }: PreviewOptions): Promise<Server> {
  let state = await folderSnapshot(folder);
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
    state = await folderSnapshot(folder);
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

/** Returns a string that changes whenever the settings or the content files change. */
async function folderSnapshot(folder: string): Promise<string> {
  try {
    const profile = await siteProfile(folder);
    return JSON.stringify([profile, await listContent(profile.content)]);
  } catch (error) {
    return messageOf(error);
  }
}
