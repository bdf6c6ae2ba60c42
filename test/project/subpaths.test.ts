// What each subpath of the built package loads, as Node itself reports it.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const HOOK = `import { writeSync } from "node:fs";
export const load = (url, context, next) => (writeSync(1, url + " "), next(url, context));`;

const HEAVY = /^(dist\/(apps\/.*|cli)|(@fastify\/.*|fastify|kysely|@photostructure\/sqlite|pg|discord\.js))$/;
const IMPURE = /^(node:.*|dist\/(services\/.*|adapters\/(store|sources)))$/;

/** Built-in modules, packages, and folders of dist/. */
async function loadedBy(specifier) {
  const script = `require("node:module").register("data:text/javascript,${encodeURIComponent(HOOK)}"); import("${specifier}");`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--eval", script]);
  const partOf = (url) =>
    /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? /.*(dist\/(?:cli|[^/]+\/[^/]+))/.exec(url)?.[1] ?? url;
  return [...new Set(stdout.trim().split(" ").map(partOf))];
}

it.each(Object.keys(exports).filter((subpath) => subpath !== "."))(
  "%s loads no server, database, Discord or Node-only code",
  async (subpath) => {
    const loaded = await loadedBy(`deckwright${subpath.slice(1)}`);
    expect(loaded).toContain(/dist\/[^/]+\/[^/]+/.exec(exports[subpath].default)[0]);
    expect(loaded.filter((part) => HEAVY.test(part) || IMPURE.test(part))).toEqual([]);
  },
);

it("the root reads files, but loads no server, database or Discord code", async () => {
  const loaded = await loadedBy("deckwright");
  expect(loaded).toEqual(expect.arrayContaining(["dist/adapters/store", "node:fs", "env-paths"]));
  expect(loaded.filter((part) => HEAVY.test(part))).toEqual([]);
});
