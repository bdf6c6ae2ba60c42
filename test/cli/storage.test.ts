import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { seal, unseal } from "../../src/adapters/store/backup-seal.ts";
import { addToCounter, readCounter } from "../../src/adapters/store/counters.ts";
import { openDatabase, sqlitePath, withSqliteFile } from "../../src/adapters/store/database.ts";
import { selectDraft } from "../../src/adapters/store/drafts.ts";
import { transact } from "../../src/adapters/store/engine.ts";
import { PRIMARY_KEYS } from "../../src/adapters/store/schema.ts";
import { listen } from "../../src/adapters/store/signals.ts";
import { backUp, restore } from "../../src/services/backups/backup.ts";
import { withDatabase } from "../../src/services/instance.ts";
import { runCli, runJson } from "../support/cli.ts";
import { describeOnBoth, hasPostgres, newPlace } from "../support/databases.ts";
import { newFile, newFolder } from "../support/files.ts";
import { bearer, callerAt, NO_LIMITS, settingsOf, startInstance } from "../support/instance.ts";
import { isWindows } from "../support/platform.ts";
import { openTable } from "../support/tables.ts";

async function newSite(engine) {
  const instance = await startInstance(await newPlace(engine, NO_LIMITS));
  onTestFinished(instance.stop);
  return instance;
}

const newPath = () => join(newFolder(), "site.backup");

async function editBackup(file, edit) {
  await unseal(file);
  await withSqliteFile(file, edit);
  await seal(file);
}

async function everyRow(db) {
  const rowsOf = async (table) =>
    (await db.selectFrom(table).selectAll().execute())
      .filter(({ name }) => name !== "restoreId")
      .map((row) => JSON.stringify(row))
      .sort();
  return Promise.all(Object.keys(PRIMARY_KEYS).map(rowsOf));
}

describeOnBoth("a database", (engine) => {
  it("is set up once by several that open it at once, and a backup knows all its tables", async () => {
    const settings = settingsOf(await newPlace(engine));
    const opened = await Promise.all([1, 2, 3].map(() => openDatabase(settings)));
    onTestFinished(() => Promise.all(opened.map((db) => db.destroy())));
    await Promise.all(
      opened.map((db) => transact(db, async (db) => addToCounter(db, "n", (await readCounter(db, "none")) + 1))),
    );
    expect(await readCounter(opened[0], "n")).toBe(3);

    const tables = (await opened[0].introspection.getTables()).map(({ name }) => name.replaceAll("_", ""));
    const backedUp = Object.keys(PRIMARY_KEYS).map((name) => name.toLowerCase());
    expect(tables.filter((name) => name !== "ratehits").sort()).toEqual(backedUp.sort());
  });

  it("from a newer release is refused untouched", async () => {
    const instance = await newSite(engine);
    await (await instance.player()).post("/decks", { name: "Kept" });
    await sql`insert into kysely_migration values ('999-future', '2099-01-01T00:00:00.000Z')`.execute(instance.db);
    const files = () =>
      ["", "-wal"].map((end) => engine === "SQLite" && statSync(sqlitePath(instance.place.home) + end).mtimeMs);
    const before = [await everyRow(instance.db), files()];
    const { code, stderr } = await runCli(["serve", "--port", "0"], instance.place);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^error: Cannot open .* newer release of Deckwright.*\n$/),
    ]);
    expect([await everyRow(instance.db), files()]).toEqual(before);
  });

  it("is backed up at one moment, and restored, by the command line while it is in use", async () => {
    const instance = await newSite(engine);
    const player = await instance.player();
    const whileWriting = async (command) => {
      let running = true;
      const ended = command.finally(() => {
        running = false;
      });
      while (running) expect((await player.post("/decks", { name: "Busy", list: "1 Forest" })).status).toBe(201);
      return ended;
    };
    const kept = (await player.post("/decks", { name: "Kept" })).data;
    const file = newPath();
    const { json: saved } = await whileWriting(runJson(["backup", file], instance.place));
    expect(readdirSync(join(file, ".."))).toEqual(["site.backup"]);

    await player.delete(`/decks/${kept.id}`);
    const lost = (await player.post("/decks", { name: "Lost" })).data;
    await expect(restore(instance.settings, file, {})).rejects.toThrow("Add --replace");
    expect((await whileWriting(runJson(["restore", file, "--replace"], instance.place))).json).toEqual(saved);

    expect((await player.get(`/decks/${kept.id}`)).data).toEqual(kept);
    expect((await player.get(`/decks/${lost.id}`)).status).toBe(404);
    const count = async (table) => (await instance.db.selectFrom(table).select("createdAt").execute()).length;
    const { total } = (await player.get("/decks")).body.meta;
    expect([await count("decks"), await count("deckVersions")]).toEqual([total, total]);
  });

  it("has a new restore id after each restore, and tells those who listen", async () => {
    const instance = await newSite(engine);
    await openTable(instance.url, ["Guest"]);
    const { id } = await instance.db.selectFrom("drafts").select("id").executeTakeFirstOrThrow();
    const heard = [];
    onTestFinished(
      await listen(instance.settings.databaseUrl, { onSignal: (text) => heard.push(text), onConnect() {} }),
    );
    const file = newPath();
    await backUp(instance.settings, file);
    const ids = [(await selectDraft(instance.db, id, false)).restoreId];
    for (const lock of [false, true]) {
      await restore(instance.settings, file, { replace: true });
      ids.push((await selectDraft(instance.db, id, lock)).restoreId);
    }
    expect([ids[0], new Set(ids).size]).toEqual([0, 3]);
    if (engine === "PostgreSQL") await expect.poll(() => heard).toEqual(["restored", "restored"]);
  });

  it.each([
    ["draft tables", (instance) => openTable(instance.url, ["Guest"])],
    ["a signing key", (instance) => instance.anonymous.get("/stamps/key")],
    [
      "Discord servers' rules",
      ({ db }) => db.insertInto("guildRules").values({ guildId: "1", changes: "{}" }).execute(),
    ],
  ])("is not restored over without --replace when it holds only %s", async (held, add) => {
    const instance = await newSite(engine);
    const file = newPath();
    await backUp(instance.settings, file);
    await add(instance);
    const before = await everyRow(instance.db);
    await expect(restore(instance.settings, file, {})).rejects.toThrow(`This site has ${held} already.`);
    expect(await everyRow(instance.db)).toEqual(before);
  });

  it("is left as it was by a file that is not a whole backup of this release", async () => {
    const instance = await newSite(engine);
    await (await instance.player()).post("/decks", { name: "Kept" });
    const [good, newer] = [newPath(), newPath()];
    for (const file of [good, newer]) await backUp(instance.settings, file);
    await editBackup(newer, (db) => sql`insert into kysely_migration values ('999-future', '')`.execute(db));

    const before = await everyRow(instance.db);
    for (const [file, cause] of [
      [newPath(), "there is no such file"],
      [newFile("deck.txt", "4 Lightning Bolt\n".repeat(99)), 'not made by "deckwright backup"'],
      [newFile("empty", ""), 'not made by "deckwright backup"'],
      [newFile("cut", readFileSync(good).subarray(0, 20_000)), "cut short"],
      [newer, "newer release"],
    ]) {
      await expect(restore(instance.settings, file, { replace: true })).rejects.toThrow(
        new RegExp(`${file}: .*${cause}`),
      );
    }
    expect(await everyRow(instance.db)).toEqual(before);
    expect(readdirSync(instance.place.home).filter((name) => name.includes("tmp"))).toEqual([]);
  });
});

describe("SQLite", () => {
  it("has a write-ahead log, and syncs each commit", async () => {
    const settings = settingsOf({ home: join(newFolder(), "new") });
    const pragmas = sql`select * from pragma_journal_mode, pragma_synchronous, pragma_foreign_keys`;
    const { rows } = await withDatabase(settings, (db) => pragmas.execute(db));
    expect(rows).toEqual([{ journalMode: "wal", synchronous: 2, foreignKeys: 1 }]);
    expect((await withDatabase(settings, (db) => sql`pragma fullfsync`.execute(db))).rows).toEqual([{ fullfsync: 1 }]);
  });

  // Before 3.51.3, one connection's checkpoint could lose what another had committed.
  it("is a release with the fix for the WAL-reset bug", async () => {
    const version = sql`select sqlite_version() as version`;
    const { rows } = await withDatabase(settingsOf({ home: newFolder() }), (db) => version.execute(db));
    expect(rows[0].version.localeCompare("3.51.3", "en", { numeric: true })).toBeGreaterThanOrEqual(0);
  });

  it.skipIf(isWindows)("is its owner's alone, and so is its backup", async () => {
    const [settings, file] = [settingsOf({ home: join(newFolder(), "new") }), newPath()];
    await withDatabase(settings, async () => {});
    await backUp(settings, file);
    expect([sqlitePath(settings.home), file].map((path) => statSync(path).mode & 0o077)).toEqual([0, 0]);
  });

  it("is not backed up where there is no site, over itself, or into a folder that is not there", async () => {
    const settings = settingsOf({ home: newFolder() });
    expect(() => backUp(settings, newPath())).toThrow("There is no site");
    expect(() => backUp(settings, sqlitePath(settings.home))).toThrow("own database");
    await withDatabase(settings, async () => {});
    expect(() => backUp(settings, join(newPath(), "deeper"))).toThrow("no such folder");
  });

  it("removes what an interrupted backup or restore left behind", async () => {
    const [settings, file] = [settingsOf({ home: newFolder() }), newPath()];
    await withDatabase(settings, async () => {});
    const left = [`${file}.1.tmp`, `${file}.1.tmp-journal`, join(settings.home, "restore.1.tmp")];
    for (const path of left) {
      writeFileSync(path, "");
      utimesSync(path, 0, 0);
    }
    await backUp(settings, file);
    await restore(settings, file, {});
    expect(left.filter(existsSync)).toEqual([]);
  });
});

it.skipIf(!hasPostgres)("a site moves from SQLite to PostgreSQL with every row", async () => {
  const [from, to] = [await newSite("SQLite"), await newSite("PostgreSQL")];
  const player = await from.player();
  const create = (caller, at) =>
    caller.post("/decks", { name: `Æ ${at} 🐉`, list: "4 Shock" }, { "idempotency-key": `${at}` });
  const made = await Promise.all(Array.from({ length: 130 }, (_, at) => create(player, at)));
  const file = newPath();
  await backUp(from.settings, file);
  expect((await runCli(["restore", file], to.place)).stdout).toBe("Restored a site of 1 account and 130 decks.\n");
  expect(await everyRow(to.db)).toEqual(await everyRow(from.db));
  expect((await create(callerAt(to.url, bearer(player.key)), 7)).text).toBe(made[7].text);
});
