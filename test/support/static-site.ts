// Writes content folders, and builds static sites from them in the test's own process.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join, relative } from "node:path";
import { writeOutput } from "../../src/adapters/store/output-folder.ts";
import { assembleSite } from "../../src/apps/static-site/assemble.ts";
import { readSettings } from "../../src/services/settings.ts";
import { starter } from "./cards.ts";
import { newFolder } from "./files.ts";

/** Writes `files` into a folder. A value that is neither text nor bytes is written as JSON. */
export function folderOf(files, folder = newFolder()) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content, null, 1));
  }
  return folder;
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();

export const mwDeck = (name, format, cards = "4 [] Lightning Bolt") =>
  `// NAME : ${name}\n// FORMAT : ${format}\n${cards}\n`;

/** Builds a site, offline unless `env` points at fakes. Diagnostics are formatted as the command line prints them. */
export async function buildSite(folder, { out = newFolder(), home = newFolder(), env, ...options } = {}) {
  const findings = [];
  const site = await assembleSite(folder, {
    settings: readSettings({ DECKWRIGHT_HOME: home, ...(env ?? { DECKWRIGHT_OFFLINE: "1" }) }),
    catalogue: starter,
    onFinding: ({ file, line, severity, message }) =>
      findings.push(`${file ? `${relative(folder, file)}:${line}: ` : ""}${severity}: ${message}`),
    ...options,
  });
  await writeOutput(out, site.files);
  const html = (path) => readFileSync(join(out, path), "utf8");
  return {
    ...site,
    out,
    findings,
    html,
    pages: filesIn(out).filter((path) => path.endsWith(".html")),
    /** Returns a page's text, with each run of tags replaced by one space. */
    text: (path) =>
      html(path)
        .replace(/(\s*<[^>]*>\s*)+/g, " ")
        .replaceAll("&#x27;", "'"),
    images: (path) =>
      [...html(path).matchAll(/<img src="([^"]+)"/g)].map(([, src]) => src).filter((src) => !/logo/.test(src)),
  };
}

/** Serves the folder as static files under /some/where/. */
export async function hostUnderSubPath(folder) {
  const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
  const files = new Set(filesIn(folder));
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url).replace("/some/where/", "");
    if (!files.has(path)) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": types[extname(path)] ?? "text/plain" })
      .end(readFileSync(join(folder, path)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/some/where/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Starts at the front page, and follows every link, source and font on the same host. */
export async function crawl(folder) {
  const { url, close } = await hostUnderSubPath(folder);
  const [seen, broken] = [new Set([`${url}index.html`]), []];
  for (const address of seen) {
    const response = await fetch(address);
    const text = await response.text();
    if (!response.ok) broken.push(address);
    if (!/\.(html|css)$/.test(address)) continue;
    for (const [, link, font] of text.matchAll(/ (?:href|src)="([^"]*)"|url\("?([^")]+)/g)) {
      const target = new URL(link ?? font, address);
      if (link?.startsWith("#") && !text.includes(`id="${decodeURIComponent(link.slice(1))}"`)) broken.push(link);
      if (target.origin === new URL(url).origin) seen.add(target.origin + target.pathname);
    }
  }
  close();
  return { broken, reached: [...seen].map((address) => decodeURIComponent(address.replace(url, ""))).sort() };
}
