import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { DECK_FORMATS } from "../../src/core/decks/formats/registry.ts";
import { readDeck, writeDeck, zoneCounts } from "../../src/core/decks/index.ts";
import { FAB_DECK, GWENT_DECK } from "../fakes/games.ts";
import { catalogueOf, record, starter } from "../support/cards.ts";
import { runCli, runJson, startCli } from "../support/cli.ts";
import { exampleDeck, newFolder } from "../support/files.ts";
import { CODE_AFTER_SIGNAL } from "../support/platform.ts";
import { buildSite, crawl, filesIn, folderOf, mwDeck } from "../support/static-site.ts";

const deckPages = ({ pages }) => pages.flatMap((path) => /^(.*)\/index.html$/.exec(path)?.[1] ?? []);

describe("Magic decks", () => {
  it("come from every format that is read, and can be downloaded again", async () => {
    const deck = readDeck(exampleDeck("mono-red-burn"), starter).value;
    // The starter cards have no Magic Online ids, so no .dek file can be written of them.
    const files = DECK_FORMATS.filter(({ id }) => id !== "mtgo").map(({ id, extension }) => [
      id + extension,
      writeDeck(deck, id, starter).value,
    ]);
    const site = await buildSite(folderOf(Object.fromEntries(files)));
    expect(site.findings).toEqual([]);
    expect(deckPages(site).map((page) => /Cards 60 .*Sideboard 15/.test(site.text(`${page}/index.html`)))).toEqual(
      files.map(() => true),
    );
    const downloads = filesIn(site.out).filter((path) => path.startsWith("mtg/Casual/csv/csv"));
    expect(downloads.map((path) => zoneCounts(readDeck(site.html(path), starter).value))).toEqual(
      Array(5).fill(zoneCounts(deck)),
    );
  });

  it("each get a page inside the site, whatever their names", async () => {
    const site = await buildSite(
      folderOf({
        "a.mwDeck": mwDeck("Burn!", "Modern"),
        "b/a.MWDECK": mwDeck("burn", "MODERN"),
        "c.mwDeck": mwDeck("../../../out", "../.."),
        "d.mwDeck": mwDeck("赤 #1?", "Duel Commander"),
        "Old_Friend.mwDeck": mwDeck("", ""),
      }),
    );
    expect(deckPages(site).sort()).toEqual([
      "mtg/Casual/old-friend",
      "mtg/Duel-Commander/赤-1",
      "mtg/Modern/burn",
      "mtg/Modern/burn-2",
      "mtg/Other/out",
    ]);
    expect(await crawl(site.out)).toEqual({ broken: [], reached: filesIn(site.out).slice(1) });
  });

  it("show the printing in brackets, and otherwise the most recent", async () => {
    const printings = ["2001", "2020", "2010"].map((year) =>
      record("Bear", { set: `s${year.slice(2)}`, released_at: `${year}-01-01`, image_uris: { normal: "x" } }),
    );
    const folder = folderOf({
      "a.mwDeck": mwDeck("a", "x", "1 [S01] Bear"),
      "b.mwDeck": mwDeck("b", "x", "1 [] Bear"),
    });
    const site = await buildSite(folder, { catalogue: catalogueOf(...printings), release: true });
    const shown = ["a", "b"].map((name) => [...new Set(site.images(`mtg/x/${name}/index.html`))]);
    expect(shown).toEqual(printings.slice(0, 2).map(({ id }) => [expect.stringContaining(id)]));
  });

  it("have their price, legality, charts and description", async () => {
    const catalogue = catalogueOf(
      record("Bear", { cmc: 2, colors: ["G"], mana_cost: "{1}{G}", legalities: { legacy: "banned" } }),
      record("Titan", { cmc: 15, colors: [], prices: {}, legalities: { legacy: "legal" } }),
    );
    const text = mwDeck("a", "Legacy", "3 [] Bear\n1 [] Titan\nSB: 1 [] Bear\n---\n# Plan\n```\n4 Bear\n```");
    const site = await buildSite(folderOf({ "a.mwDeck": text }), { catalogue });
    const page = "mtg/Legacy/a/index.html";
    expect(site.text(page)).toMatch(
      /Cards 4 .*Price \$0\.40\+ .*Not legal in Legacy.*Bear is banned.*leaves out 1 card/,
    );
    expect(site.html(page)).toMatch(/3 at 2, .* 1 at 11\+/);
    expect(site.html(page)).toContain("<h2>Plan</h2>\n<pre><code>4 Bear");
  });

  it("keep a card that the catalogue lacks, with a warning that says to sync", async () => {
    const site = await buildSite(
      folderOf({ "a.mwDeck": mwDeck("a", "Modern", "4 [] Lightning Bolt\n2 [] Moon Wolf") }),
    );
    expect(site.findings).toEqual([expect.stringMatching(/^a.mwDeck:4: warning: .*"Moon Wolf".*cards sync/)]);
    expect(site.text("mtg/Modern/a/index.html")).toMatch(/Unknown 2 2 Moon Wolf.*Not checked/);
  });

  it.each([
    "four [] Mountain",
    "SB: x [] Mountain",
    "what is this?",
    "100000 [] Mountain",
    "-2 [] Mountain",
    "4 [M10]",
  ])("are left out for the line %j, while the rest build", async (line) => {
    const folder = folderOf({
      "bad.mwDeck": mwDeck("Bad", "x", `${line}\n4 [] Mountain`),
      "good.mwDeck": mwDeck("Good", "x"),
    });
    const site = await buildSite(folder);
    expect(site.findings).toEqual([expect.stringMatching(/^bad.mwDeck:3: error: /)]);
    expect(deckPages(site)).toEqual(["mtg/x/good"]);
  });

  it("do not include a shopping list", async () => {
    const site = await buildSite(folderOf({ "buy.txt": "2 bags of crisps" }), {
      catalogue: catalogueOf(record("Bear")),
    });
    expect([site.decks, site.findings[0]]).toEqual([{}, expect.stringMatching(/^buy.txt:0: warning: Left out/)]);
  });

  it("are told from cubes and from other files", async () => {
    const [cube, custom] = ["starter-cube", "lantern-fair"].map((name) => readFileSync(`examples/cubes/${name}.txt`));
    const folder = folderOf({
      "big list.txt": cube,
      "fair.txt": custom,
      "cubes/tiny.txt": "Lightning Bolt\nOpt",
      "cube draft": "17 Mountain\n1 Lightning Bolt",
      "notes.txt": "Bring snacks on Friday. The door code is on the fridge.",
      "robots.txt": "User-agent: *",
      CNAME: "decks.example",
      ".git/a.txt": "1 Opt",
    });
    symlinkSync(folder, join(folder, "loop"), "junction");
    const site = await buildSite(folder);
    expect(deckPages(site)).toEqual([
      "mtg/Casual/cube-draft",
      "mtg/cubes/big-list",
      "mtg/cubes/the-lantern-fair",
      "mtg/cubes/tiny",
    ]);
    expect(site.findings).toEqual([expect.stringMatching(/^notes.txt:0: warning: Left out/)]);
    expect(site.text("mtg/cubes/big-list/index.html")).toContain("Cards 360");
  });
});

describe("the settings", () => {
  const decks = { "content/a.mwDeck": mwDeck("a", "x"), "content/a.gwent": GWENT_DECK, "content/a.fab": FAB_DECK };

  it("leave out a game that is off or empty", async () => {
    const site = await buildSite(folderOf({ ...decks, "site.json": { title: "Friday", games: { gwent: false } } }));
    expect(site.decks).toEqual({ mtg: 1, fab: 1 });
    expect(site.text("index.html")).toContain("Friday");
    expect(site.html("index.html")).not.toMatch(/gwent|keyforge/i);
  });

  it("come from DeckLock's own file, given the project or its content", async () => {
    const python = `SITENAME = "Tam's \\"decks\\""  # a name\nPATH = 'content'\nFAB_ENABLED = False
PLUGINS = [\n "mtg",\n # "gwent",\n "fab"]\nWELCOME_MESSAGE = """\n#### Hi there\n"""`;
    const project = folderOf({ ...decks, "pelicanconf.py": python, "docs/other.txt": "1 Opt" });
    for (const folder of [project, join(project, "content")]) {
      const site = await buildSite(folder);
      expect(site.decks).toEqual({ mtg: 1 });
      expect(site.text("index.html")).toContain("Tam's &quot;decks&quot; Hi there");
    }
  });

  it("stop the build at the line of a mistake", async () => {
    const folder = folderOf({ "site.json": '{\n"games": {\n"magic": false}}' });
    await expect(buildSite(folder)).rejects.toThrow(/site\.json:3: .*magic.*mtg, keyforge, gwent, fab/);
  });
});

describe("the commands", () => {
  const home = newFolder();

  it("start a folder that builds cleanly, into itself, time after time", async () => {
    const folder = join(newFolder(), "decks");
    expect((await runCli(["site", "init", folder], { home })).code).toBe(0);
    folderOf({ "site.json": { title: "Mine" } }, folder);
    expect((await runCli(["site", "init", folder], { home })).stdout).toContain("already started");
    for (const _ of ["first", "second"]) {
      const { code, json } = await runJson(["site", "build", folder, "--out", join(folder, "public")], { home });
      expect([code, json]).toEqual([0, { decks: { mtg: 3 }, pages: 5, pictures: 0, diagnostics: [] }]);
    }
  });

  it("say by the exit code what went wrong", async () => {
    const [folder, out] = [folderOf({ "a.mwDeck": mwDeck("a", "x"), "b.gwent": "1 Renew\nRenew" }), newFolder()];
    const [bad, missing, inside] = await Promise.all(
      [
        [folder, out],
        [join(folder, "none"), out],
        [folder, folder],
      ].map(([from, to]) => runCli(["site", "build", from, "--out", to], { home })),
    );
    expect([bad.code, missing.code, inside.code]).toEqual([1, 1, 2]);
    expect(bad.stderr).toContain("b.gwent:2: error: ");
    expect(missing.stderr).toMatch(/^error: Cannot read the folder .*no such folder\.\n$/);
    expect(existsSync(join(out, "mtg/x/a/index.html"))).toBe(true);
  });

  it("preview a folder, and rebuild it when it changes", async () => {
    const folder = folderOf({ "a.mwDeck": mwDeck("赤", "x") });
    const { child, output, ended } = startCli(["site", "serve", folder, "--port", "0"], { home });
    onTestFinished(() => child.kill("SIGKILL"));
    const soon = (look) => expect.poll(look);
    await soon(() => output.stdout).toContain("http:");
    const get = (path) => fetch(/http:\S+/.exec(output.stdout)[0] + path);
    expect(await (await get("/mtg/x/赤")).text()).toContain("/-/reload.js");
    expect((await get("/..%2Fa.mwDeck%")).status).toBe(404);

    const changes = (await get("/-/changes")).body.getReader();
    folderOf({ "b.mwDeck": mwDeck("New", "x") }, folder);
    expect(Buffer.from((await changes.read()).value).toString()).toContain("changed");
    await soon(async () => (await get("/mtg/x/new/")).status).toBe(200);

    folderOf({ "site.json": "{" }, folder);
    await soon(() => output.stderr).toContain("site.json:1: this is not valid JSON");
    expect((await get("/")).status).toBe(200);
    child.kill("SIGTERM");
    expect((await ended).code).toBe(CODE_AFTER_SIGNAL);
  });
});
