// Installs the working tree as a stranger would, from a tarball and from a git URL, and uses each copy.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { runJson, startServer } from "../support/cli.ts";
import { connect, firstPick, openTable } from "../support/tables.ts";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "deckwright-install-"));
const tarball = join(scratch, `deckwright-${manifest.version}.tgz`);
const repository = join(scratch, "deckwright.git");
const SOURCES = { tarball, git: `git+file://${repository}` };

/** Fastify's own dependency. Its later releases, like those of @fastify/cookie, bring in a package that needs Node 22. */
const HELD_BACK = "light-my-request";

// What `npm run` adds would point npm at the checkout, and lend the checkout's tools to the build of the git copy.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_prefix|loglevel)|NODE_ENV|GIT_)/.test(name)),
  ),
  PATH: process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, ""),
  DECKWRIGHT_HOME: join(scratch, "home"),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};

async function run(command, args, cwd = ".") {
  const ran = await promisify(execFile)(command, args, { cwd, env }).catch(({ message, stdout }) => {
    throw new Error(`${message}${stdout}`);
  });
  return ran.stdout;
}

const packageIn = (source) => join(scratch, source, "node_modules/deckwright");
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => !path.startsWith("node_modules") && statSync(join(folder, path)).isFile())
    .sort();

beforeAll(async () => {
  await run("npm", ["pack", "--pack-destination", scratch]);
  await run("git", ["init", "--bare", repository]);
  const git = [
    "--git-dir",
    repository,
    "--work-tree",
    ".",
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@localhost",
  ];
  await run("git", [...git, "add", "--all"]);
  await run("git", [...git, "commit", "--no-gpg-sign", "--message", "The working tree"]);
  await Promise.all(
    Object.entries(SOURCES).map(([source, address]) => {
      const folder = join(scratch, source);
      mkdirSync(folder);
      writeFileSync(join(folder, "package.json"), "{}");
      return run("npm", ["install", "--engine-strict", address], folder);
    }),
  );
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe("the package", () => {
  it("passes publint", async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
  });

  it("has the same files from either source, and no strays", () => {
    const files = filesIn(packageIn("tarball"));
    expect(filesIn(packageIn("git"))).toEqual(files);
    const wanted =
      /^(LICENSE|NOTICE\.md|README\.md|package\.json|(data|examples|dist\/(web|site))\/.*|dist\/.*\.(js|d\.ts))$/;
    const stray = /\.test\.|(^|\/)\.|^dist\/(server|bot)\//;
    expect(files.filter((path) => !wanted.test(path) || stray.test(path))).toEqual([]);
  });

  it("depends on exactly what it imports", () => {
    const imported = filesIn(packageIn("tarball"))
      .filter((path) => /^dist\/(?!web|site).*\.(js|ts)$/.test(path))
      .flatMap((path) => [
        ...readFileSync(join(packageIn("tarball"), path), "utf8").matchAll(
          /(?:^(?:import|export) (?:.* from )?|\bimport\()"((?:@[\w-]+\/)?\w[\w.-]*)["/]/gm,
        ),
      ]);
    const needed = new Set([...imported.map(([, name]) => name), HELD_BACK]);
    expect([...needed].sort()).toEqual(Object.keys(manifest.dependencies).sort());
  });
});

describe.each(Object.keys(SOURCES))("the copy from the %s", (source) => {
  const folder = join(scratch, source);
  const place = {
    bin: join(folder, "node_modules/.bin/deckwright"),
    home: join(folder, "home"),
    shell: `cd '${folder}'`,
  };
  const example = (path) => join(packageIn(source), "examples", path);
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer(place);
    return server.stop;
  });

  it("verifies a deck", async () => {
    const { code, json } = await runJson(["verify", example("decks/mono-red-burn.txt")], place);
    expect([code, json.approved]).toEqual([0, true]);
  });

  it("serves the web app, with each file that its page names", async () => {
    const page = await (await fetch(server.url)).text();
    const paths = [...page.matchAll(/(?:src|href)="(\/[^"]+)"/g)].map(([, path]) => path);
    expect(paths).toContainEqual(expect.stringMatching(/\.js$/));
    for (const path of paths) expect((await fetch(server.url + path)).status, path).toBe(200);
  });

  it("has bots draft the example cube", async () => {
    const { json } = await runJson(["draft", "simulate", example("cubes/starter-cube.txt")], place);
    expect(json.seats.map(({ picks }) => picks.length)).toEqual(Array(8).fill(45));
  });

  it("drafts it at a live table", async () => {
    const { path, tokens, players } = await openTable(server.url, ["Host"], { start: true });
    const { send, next } = await connect(server.url, path, tokens[0]);
    for (let { table } = await next("table"); table.status !== "finished"; { table } = await next("table")) {
      send({ type: "act", action: firstPick(table) });
    }
    expect((await players[0].get(`${path}/seats/0`)).data.pool).toHaveLength(45);
  });

  it("builds a site", async () => {
    await run(place.bin, ["site", "init", "decks"], folder);
    const { code, json } = await runJson(["site", "build", "decks", "--out", "public", "--release"], place);
    expect([code, json.decks.mtg > 0]).toEqual([0, true]);
    expect(filesIn(join(folder, "public"))).toEqual(
      expect.arrayContaining(["index.html", expect.stringMatching(/\.css$/)]),
    );
  });

  it.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])("has types for every subpath under %s resolution, and runs", async (moduleResolution, module) => {
    const consumer = readFileSync("test/install/consumer.mts", "utf8");
    for (const subpath of Object.keys(manifest.exports)) expect(consumer).toContain(`"deckwright${subpath.slice(1)}"`);
    cpSync("test/install/consumer.mts", join(folder, "consumer.mts"));
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      target: "es2022",
      types: [],
      module,
      moduleResolution,
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.mts"] }));
    await run(resolve("node_modules/.bin/tsc"), [], folder);

    const script = `import("./consumer.mjs").then(async ({ tryOut }) => console.log(JSON.stringify(await tryOut("${server.url}"))))`;
    expect(JSON.parse(await run(process.execPath, ["--eval", script], folder))).toEqual({
      approved: true,
      found: 1,
      packs: 2,
      seats: 2,
      leader: 3,
      deckform: "function",
      named: "Shock",
    });
  });
});
