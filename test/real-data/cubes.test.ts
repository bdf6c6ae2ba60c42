import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { checkCube, cubeFromSet, cubeOdds, makePacks, readCube } from "../../src/core/cube/index.ts";
import type { Catalogue } from "../../src/index.ts";
import { openRealCatalogue, starter } from "../support/cards.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

const EXPECTED = Object.entries(sharedJson("cubes/expected.json", { a: { valid: true }, b: { valid: false } }));
const corpusFile = (file) => readFileSync(sharedPath(`cubes/corpus/${file}`));
const LENIENT = { allowUnknown: true };

describe.skipIf(!hasShared)("real cubes", () => {
  let real: Catalogue;
  beforeAll(async () => {
    real = await openRealCatalogue();
  });

  it.each(EXPECTED.filter(([, { valid }]) => valid))("%s reads as expected and deals", (file, expected) => {
    const { sheets, customCards, layouts, packSizes, usesRealCards } = expected;
    const report = checkCube(corpusFile(file), usesRealCards ? real : starter, { allowUnknown: usesRealCards });
    expect(report.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    const { name, supply, diagnostics, ...counts } = report;
    expect(counts).toEqual({ valid: true, sheets, customCards, layouts, packSizes });

    const cube = readCube(corpusFile(file), real, LENIENT).value;
    const packs = makePacks(cube, { count: 24, seed: file, ...(!supply.enough && { withReplacement: true }) });
    expect(packs).toHaveLength(24);
    expect(packSizes).toEqual(expect.arrayContaining(packs.map((pack) => pack.length)));
  });

  it.each(EXPECTED.filter(([, { valid }]) => !valid))("%s is faulted at a line", (file, { why }) => {
    const { valid, diagnostics } = checkCube(corpusFile(file), real);
    // An odd rarity has one sensible reading.
    expect(valid).toBe(why.startsWith("rarity"));
    const [, culprit = ""] = /'(\w+)'/.exec(why) ?? [];
    const severity = valid ? "warning" : "error";
    expect(
      diagnostics.some((each) => each.severity === severity && each.line > 0 && each.message.includes(culprit)),
    ).toBe(true);
  });

  it.each(["CORE-draft.txt", "PotPMaster_0.3.txt", "CubeCobraExport.txt"])(
    "%s reads the same once re-saved",
    (file) => {
      const text = corpusFile(file)
        .toString()
        .replace(/^\uFEFF/, "");
      const resaved = Buffer.from(`\uFEFF${text.replace(/\r?\n/g, " \r\n")}`, "utf16le");
      expect(readCube(resaved, real, LENIENT)).toEqual(readCube(text, real, LENIENT));
    },
  );

  it("reads a Cube Cobra CSV export with its printings", () => {
    const file = "csv/cubecobra-tol360.csv";
    const { value, diagnostics } = readCube(readFileSync(sharedPath(`decks/corpus/${file}`)), real, LENIENT);
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(value.sheets[0].entries).toHaveLength(sharedJson("decks/expected.json")[file].main);
    expect(value.cards[0]).toMatchObject({ name: "Dauntless Bodyguard", set: "dom", number: "14" });
  });

  it.each([
    ["DOM", 15, 15 / 121],
    ["lea", 15, 0],
    ["Outlaws of Thunder Junction", 14, undefined],
  ])("mimics the boosters of %s", (set, size, mythics) => {
    const { value: cube, diagnostics } = readCube(cubeFromSet(set, real), real);
    expect(diagnostics).toEqual([]);
    expect(new Set(makePacks(cube, { count: 48, seed: 1 }).map((pack) => pack.length))).toEqual(new Set([size]));
    if (mythics === undefined) return;
    const isMythic = ({ name }) => cube.cards.find((card) => card.name === name).rarity === "mythic";
    expect(
      cubeOdds(cube)
        .cards.filter(isMythic)
        .reduce((sum, { perPack }) => sum + perPack, 0),
    ).toBeCloseTo(mythics, 9);
  });

  // The blocks between the specification's paragraphs, by their first and last lines.
  it("reads every example of the specification, with a warning for each slip", () => {
    const spec = readFileSync(sharedPath("specs/cube-format.txt"), "utf8");
    const between = (from, to, after = "") => {
      const start = spec.indexOf(from, spec.indexOf(after));
      return spec.slice(start, to ? spec.indexOf(to, start) : undefined);
    };
    const filled = (text) => text.replace(/^\.\.\w.*$/gm, "$&\nForest");
    const effects = (text) => `[CustomCards]\n[{"name": "A", "mana_cost": "", "type": "Land",\n${text}}]\n[Main]\nA`;
    const layouts = ["SheetA", "SheetB", "SheetC", "Set1_Rare", "Set1_Mythic", "Set2_Rare", "Set2_Mythic"]
      .map((name) => `"${name}": {"weight": 1, "slots": {"Main": 1}}`)
      .join();
    const settings = (text) => `[Settings]\n{"layouts": {${layouts}},\n${text}\n}\n[Main]\nForest`;
    const examples = [
      [between("1 Incubation Druid (RNA) 131", "This will add 8"), 0],
      [between("1 Azorius Guildgate", "Simple Layout"), 0],
      [between("[Common(10)]", "Will mimic"), 3],
      [between("[Planeswalker(1)]", "Color balancing"), 4],
      [`${between("[Settings]", "Here are the possible")}\n[Main]\nForest`, 2],
      [settings(between('"boosterSettings": [', "\tlayouts:")), 2],
      ...spec.match(/^\t"predeterminedLayouts": .*$/gm).map((line) => [settings(line), 0]),
      [between("# Header: Name", "Sheet settings:"), 2],
      ...spec
        .match(/^\[(common|special)\b.*$/gm)
        .map((header) => [`${header}\n22 Forest`, header.includes("}]") || header.includes("n]") ? 1 : 2]),
      [filled(between("[Settings]", "# Alternatively", "implementing a mythic")), 4],
      [filled(between("# Alternatively", "More complex")), 4],
      [filled(between("[Settings]", "# Another way", "More complex")), 7],
      [filled(between("# Another way", "\nCustom Cards")), 7],
      [between("[CustomCards]", "You can define multiple"), 1],
      [between("[Settings]", "Full Card specification", "You can define multiple"), 0],
      [effects(between('"draft_effects"', "# The following effects", "# Example value for Cogwork")), 0],
      [effects(between('"draft_effects"', "Please note", "# Example value for AddCards")), 3],
      [between("# Cube File by Myself"), 0],
    ];
    expect(examples).toHaveLength(24);
    for (const [text, slips] of examples) {
      const faults = readCube(text, real, LENIENT).diagnostics.filter(
        ({ message }) => !/^No card named ".*Card Name/.test(message),
      );
      expect(
        faults.map(({ severity }) => severity),
        `${text}\n${JSON.stringify(faults)}`,
      ).toEqual(Array(slips).fill("warning"));
    }
  });
});
