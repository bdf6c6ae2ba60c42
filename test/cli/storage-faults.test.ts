// What becomes of a site when its backup or its database is damaged, or its disk is full.
import { randomBytes } from "node:crypto";
import fs, { existsSync, readdirSync, readFileSync, readlinkSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { sql } from "kysely";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { moveFile } from "../../src/adapters/store/atomic-file.ts";
import { unseal } from "../../src/adapters/store/backup-seal.ts";
import { sqlitePath } from "../../src/adapters/store/database.ts";
import { saveGuildRules } from "../../src/adapters/store/guild-rules.ts";
import { releaseClosedFiles } from "../../src/adapters/store/sqlite-connection.ts";
import { createCommandRunner } from "../../src/apps/discord/answer.ts";
import { backUp, restore } from "../../src/services/backups/backup.ts";
import { reserveDiskSpace, withDatabase } from "../../src/services/instance.ts";
import { runCli, startServer } from "../support/cli.ts";
import { describeOnBoth, hasPostgres, newPlace } from "../support/databases.ts";
import { newFile, newFolder } from "../support/files.ts";
import { bearer, callerAt, NO_LIMITS, newUser, settingsOf, startInstance } from "../support/instance.ts";
import { isWindows } from "../support/platform.ts";

const newPath = () => join(newFolder(), "site.backup");
const FULL = expect.stringContaining("disk is full");

async function siteWithDeck(engine) {
  const instance = await startInstance(await newPlace(engine, { ...NO_LIMITS, DECKWRIGHT_LOG: "silent" }));
  onTestFinished(instance.stop);
  const player = await instance.player();
  const deck = (await player.post("/decks", { name: "Kept", list: "4 Shock" })).data;
  return { instance, player, deck };
}

async function health({ url }) {
  const response = await fetch(`${url}/healthz`);
  return { status: response.status, ...(await response.json()) };
}

async function makeTemplate() {
  const { instance, player, deck } = await siteWithDeck("SQLite");
  const [file, home] = [newPath(), newFolder()];
  await backUp(instance.settings, file);
  await restore(settingsOf({ home }), file, {});
  return { backup: readFileSync(file), database: readFileSync(sqlitePath(home)), key: player.key, deck };
}
let template: Awaited<ReturnType<typeof makeTemplate>> | undefined;

/** A backup, and a SQLite site with the same rows that nothing has open. */
async function closedSite() {
  template ??= await makeTemplate();
  const live = newFile("deckwright.sqlite", template.database);
  const place = { home: dirname(live), env: NO_LIMITS };
  return { ...template, file: newFile("site.backup", template.backup), place, settings: settingsOf(place), live };
}

const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path)));
const rename = (from, to) => (bytes) => Buffer.from(bytes.toString("latin1").replaceAll(from, to), "latin1");

describe("a backup", () => {
  it("is refused if any one bit has changed", async () => {
    const { file, settings } = await closedSite();
    const good = readFileSync(file);
    const range = (from, count, step = 1) => Array.from({ length: count }, (_, at) => from + at * step);
    // The header, with the mark that says that there is a checksum; each page; and the checksum.
    const places = [...range(0, 100), ...range(100, good.length >> 12, 4093), ...range(good.length - 33, 33)];
    const flipped = (at) => newFile("flipped", good.with(at, good[at] ^ (1 << (at % 8))));
    for (const at of places) await expect(unseal(flipped(at))).rejects.toThrow("damaged");
    await expect(restore(settings, flipped(good.indexOf("Shock")), { replace: true })).rejects.toThrow(
      "checksum does not match. Nothing was changed.",
    );
  });

  it.skipIf(!existsSync("/proc/self/fd"))("leaves no file open, which Windows could not rename or remove", async () => {
    const { file, settings, live } = await closedSite();
    const target = (fd) => (existsSync(`/proc/self/fd/${fd}`) ? [readlinkSync(`/proc/self/fd/${fd}`)] : []);
    const [touched, stillOpen] = [[], []];
    for (const name of ["rename", "rm"]) {
      const real = fs.promises[name];
      replaceBuiltin(fs.promises, name, (path, more) => {
        touched.push(path);
        if (readdirSync("/proc/self/fd").flatMap(target).includes(path)) stillOpen.push(path);
        return real(path, more);
      });
    }
    await backUp(settings, file);
    await expect(restore(settings, file, {})).rejects.toThrow("--replace");
    await restore(settings, file, { replace: true });
    rewrite(live, (bytes) => bytes.fill(7, 40_000));
    await restore(settings, file, { replace: true });
    expect([touched.includes(live), stillOpen]).toEqual([true, []]);
  });
});

describeOnBoth("a backup", (engine) => {
  it("is not replaced by that of a new site, even one that has had visitors", async () => {
    const { file } = await closedSite();
    const good = readFileSync(file);
    const fresh = await startInstance(await newPlace(engine));
    onTestFinished(fresh.stop);
    await fresh.anonymous.get("/stamps/key");
    await expect(backUp(fresh.settings, file)).rejects.toThrow("holds accounts, and this site has none");
    expect(readFileSync(file).equals(good)).toBe(true);
    const own = newPath();
    for (const _ of [1, 2]) expect(await backUp(fresh.settings, own)).toMatchObject({ users: 0 });
  });

  it("is written and read in a heap that is smaller than the site", async () => {
    const place = await newPlace(engine, { NODE_OPTIONS: "--max-old-space-size=48" });
    await withDatabase(settingsOf(place), async (db) => {
      for (let id = 0; id < 50; id++) await saveGuildRules(db, `${id}`, "x".repeat(id % 2 ? 2_000_000 : 1));
    });
    const file = newPath();
    expect(await runCli(["backup", file], place)).toMatchObject({ code: 0 });
    expect(await runCli(["restore", file, "--replace"], place)).toMatchObject({ code: 0 });
    const total = sql`select cast(sum(length(changes)) as integer) as total from guild_rules`;
    expect((await withDatabase(settingsOf(place), (db) => total.execute(db))).rows).toEqual([{ total: 50_000_025 }]);
  });
});

describe("a damaged SQLite database", () => {
  it.each([
    ["emptied", () => ""],
    ["cut short", (bytes) => bytes.subarray(0, 30_000)],
    ["without its header", (bytes) => bytes.fill(0, 0, 100)],
    ["overwritten in its later pages", (bytes) => bytes.fill(7, bytes.length - 20_000)],
    ["with a column's name changed", rename("password_hash", "password_hasi")],
    ["with a migration's name changed", rename("003-cubes", "003-cubds")],
  ])("%s, is not backed up, and is set aside by restore --replace", async (_, damage) => {
    const { file, settings, live, deck } = await closedSite();
    const good = readFileSync(file);
    rewrite(live, damage);
    fs.utimesSync(live, 0, 0);
    const damaged = readFileSync(live);
    await expect(backUp(settings, file)).rejects.toThrow(/damaged|no column/);
    expect(readFileSync(file).equals(good)).toBe(true);
    await expect(restore(settings, file, {})).rejects.toThrow("Add --replace");

    const { damagedFile } = await restore(settings, file, { replace: true });
    expect(readFileSync(damagedFile).equals(damaged)).toBe(true);
    const decks = await withDatabase(settings, (db) => db.selectFrom("decks").select("id").execute());
    expect(decks).toEqual([{ id: deck.id }]);
  });

  it("that was emptied does not start as a new site", async () => {
    const { place, live } = await closedSite();
    truncateSync(live);
    fs.utimesSync(live, 0, 0);
    const { code, stderr } = await runCli(["serve", "--port", "0"], place);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/the file is empty.*restore FILE --replace/)]);
  });

  // Windows lets no one rename or remove a file that a server has open.
  it.skipIf(isWindows)("is repaired under a running server, which says what is wrong until then", async () => {
    const { file, place, live, key, deck } = await closedSite();
    rewrite(live, (bytes) => {
      const page = bytes.indexOf('"Shock"') & ~4095;
      return bytes.fill(7, page, page + 4096);
    });
    const server = await startServer(place);
    onTestFinished(server.kill);
    const player = callerAt(server.url, bearer(key));
    expect((await player.get(`/decks/${deck.id}`)).body).toMatchObject({
      statusCode: 503,
      message: expect.stringContaining("damaged"),
    });
    expect(await health(server)).toMatchObject({ status: 503, problem: "damaged" });

    const { code, stderr } = await runCli(["restore", file, "--replace"], place);
    expect([code, stderr]).toEqual([0, expect.stringContaining(`It is kept as ${live}.damaged-`)]);
    expect([(await player.get(`/decks/${deck.id}`)).data, await health(server)]).toEqual([
      deck,
      { status: 200, ok: true },
    ]);
    expect((await player.post("/decks", { name: "After" })).status).toBe(201);
    await server.stop();
    expect(await backUp(settingsOf(place), file)).toMatchObject({ decks: 2 });
  });

  it.skipIf(isWindows)("that was deleted takes no more writes, until a restore puts one in its place", async () => {
    const { instance, player } = await siteWithDeck("SQLite");
    const file = newPath();
    await backUp(instance.settings, file);
    rmSync(sqlitePath(instance.place.home));
    expect((await player.post("/decks", { name: "Lost" })).status).toBe(503);
    await restore(instance.settings, file, {});
    expect((await player.post("/decks", { name: "After" })).status).toBe(201);
    // Closing the old file must leave the new file's log alone.
    await releaseClosedFiles();
    expect(await backUp(instance.settings, file)).toMatchObject({ decks: 2 });
  });
});

function replaceBuiltin(module, name, replacement) {
  const spy = vi.spyOn(module, name).mockImplementation(replacement);
  syncBuiltinESMExports();
  const undo = () => {
    spy.mockRestore();
    syncBuiltinESMExports();
  };
  onTestFinished(undo);
  return undo;
}

/** Each makes the database answer as it does on a full disk, and returns the way to make room. */
const FILL_DISK = {
  async SQLite({ db }) {
    await sql`pragma max_page_count = 1`.execute(db);
    return replaceBuiltin(fs, "statfsSync", () => ({ blocks: 1000, bavail: 0, bsize: 4096 }));
  },
  async PostgreSQL({ db }) {
    await sql`create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$`.execute(
      db,
    );
    for (const table of ["decks", "cubes", "replays", "rate_hits", "guild_rules"]) {
      await sql`create trigger no_room before insert on ${sql.table(table)} execute function no_room()`.execute(db);
    }
    return () => sql`drop function no_room cascade`.execute(db);
  },
};

describeOnBoth("a full disk", (engine) => {
  it("is named to players and on /healthz, lets them read and delete, and is forgotten once there is room", async () => {
    const { instance, player, deck } = await siteWithDeck(engine);
    reserveDiskSpace(instance.settings);
    const hasReserve = () => existsSync(`${sqlitePath(instance.place.home)}-reserve`);
    const large = { name: "Large", list: `# ${randomBytes(50_000).toString("hex")}\n99 Shock` };
    const makeRoom = await FILL_DISK[engine](instance);

    expect((await player.post("/cubes", large)).body).toMatchObject({ statusCode: 507, message: FULL });
    expect([await health(instance), hasReserve()]).toEqual([
      { status: 503, ok: false, problem: "full", message: FULL },
      false,
    ]);
    const saving = { run: (_, { db }) => saveGuildRules(db, "1", "x".repeat(99_999)) };
    const logged = [];
    const { reply } = await createCommandRunner(instance, (error) => logged.push(error.message))(saving, {
      user: { id: "1" },
    });
    expect([reply.content, logged]).toEqual([FULL, [FULL]]);
    expect((await player.get(`/decks/${deck.id}`)).data).toEqual(deck);
    expect((await player.delete(`/decks/${deck.id}`)).status).toBe(200);

    await makeRoom();
    expect([await health(instance), hasReserve()]).toEqual([{ status: 200, ok: true }, engine === "SQLite"]);
    expect((await player.post("/cubes", large)).status).toBe(201);
  });
});

it("SQLite's full disk is forgotten once deletions have made room inside the file", async () => {
  const { instance } = await siteWithDeck("SQLite");
  reserveDiskSpace(instance.settings);
  await saveGuildRules(instance.db, "1", "x".repeat(9_000_000));
  await sql`pragma max_page_count = 1`.execute(instance.db);
  // Half of the reserve's room is left.
  replaceBuiltin(fs, "statfsSync", () => ({ blocks: 9999, bavail: 1024, bsize: 4096 }));
  await expect(saveGuildRules(instance.db, "2", "x".repeat(99_999))).rejects.toThrow("disk is full");
  expect((await health(instance)).status).toBe(503);
  await instance.db.deleteFrom("guildRules").execute();
  expect((await health(instance)).status).toBe(200);
  await saveGuildRules(instance.db, "2", "x".repeat(99_999));
});

it.skipIf(isWindows)("a backup that does not fit on the disk says so, and leaves the old one", async () => {
  const { file, place, settings } = await closedSite();
  const good = readFileSync(file);
  await withDatabase(settings, newUser);
  const { code, stderr } = await runCli(["backup", file], { ...place, shell: "ulimit -f 128" });
  expect([code, stderr]).toEqual([1, `error: Cannot write ${file}: the disk is full.\n`]);
  expect([readdirSync(dirname(file)), readFileSync(file).equals(good)]).toEqual([["site.backup"], true]);
});

it.skipIf(!hasPostgres)("a command that meets PostgreSQL's full disk says so", async () => {
  const { instance } = await siteWithDeck("PostgreSQL");
  const file = newPath();
  await backUp(instance.settings, file);
  await FILL_DISK.PostgreSQL(instance);
  const { code, stderr } = await runCli(["restore", file, "--replace"], instance.place);
  expect([code, stderr]).toEqual([1, `error: Cannot restore ${file}: the disk is full. Nothing was changed.\n`]);
});

it.each([
  ["win32", "moved"],
  ["linux", "EPERM"],
])("a rename of a file that is in use, on %s, ends as %s", async (platform, outcome) => {
  const inUse = Object.assign(new Error(), { code: "EPERM" });
  const move = vi.fn().mockRejectedValueOnce(inUse).mockRejectedValueOnce(inUse).mockResolvedValue("moved");
  expect(await moveFile("a", "b", { platform, move }).catch(({ code }) => code)).toBe(outcome);
});
