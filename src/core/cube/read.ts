import type { Catalogue } from "../cards/catalogue.ts";
import { errorAt, type Reading } from "../text/diagnostic.ts";
import { fencedTextOf, withoutFences } from "../text/input.ts";
import { encodingWarnings } from "../text/legacy-encoding.ts";
import { splitLines } from "../text/lines.ts";
import { formatCount } from "../text/words.ts";
import { isWorkbook, WORKBOOK_ADVICE } from "../text/workbook.ts";
import { type Cube, copiesIn, totalWeight } from "./cube.ts";
import { CUBE_LIMITS, isWithinCubeLimit } from "./limits.ts";
import { withoutAnnotations } from "./list/annotations.ts";
import { CardPool } from "./list/card-pool.ts";
import { defineCustomCards } from "./list/custom-cards.ts";
import { Findings } from "./list/findings.ts";
import { hasSections, readFlatCube } from "./list/flat.ts";
import { type Json, type JsonReading, jsonReader } from "./list/json.ts";
import { choicesIn, lookupIn, oldLayoutsAsJson, readRounds } from "./list/layouts.ts";
import { linkCustomCards } from "./list/links.ts";
import { type Section, sectionsOf } from "./list/sections.ts";
import { DEFAULT_SETTINGS, readSettings } from "./list/settings.ts";
import { finishSheet, plainSheet, readSheets } from "./list/sheets.ts";
import { structureOf } from "./list/structure.ts";

export interface ReadCubeOptions {
  /** Keep a card that the catalogue lacks, by name and with a warning. Otherwise it is an error. */
  allowUnknown?: boolean;
}

/** Reads a cube from text or from a file's bytes. Never throws: problems are reported in the diagnostics. */
export function readCube(
  input: string | Uint8Array,
  catalogue: Catalogue,
  options: ReadCubeOptions = {},
): Reading<Cube> {
  if (!isWithinCubeLimit(input)) return refuse("A cube file may be at most 10 MB, and this is larger.");
  const text = fencedTextOf(input);
  if (text === undefined) {
    return refuse(
      `This is not a cube list: it is not text. ${isWorkbook(input) ? WORKBOOK_ADVICE : "Export the cube as text or CSV, or paste it."}`,
    );
  }
  // If the text has ordinary line ends, any Unicode line separators belong to a card's text.
  const lines = splitLines(/[\n\r]/.test(text) ? text.replace(/[\u0085\u2028\u2029]/g, " ") : text);
  if (lines.length > CUBE_LIMITS.lines) {
    return refuse(`A cube file may have at most ${formatCount(CUBE_LIMITS.lines)} lines, and this has more.`);
  }
  const findings = new Findings();
  for (const { line, message } of encodingWarnings(input)) findings.warn(line, message);
  const value = cubeFrom(
    withoutAnnotations(lines),
    new CardPool(catalogue, findings, options.allowUnknown ?? false),
    findings,
  );
  return { value, diagnostics: findings.diagnostics() };
}

function cubeFrom(lines: readonly string[], pool: CardPool, findings: Findings): Cube {
  const isFlat = !hasSections(lines, pool);
  const sections = isFlat ? [] : sectionsOf(lines.map(withoutFences), findings);
  const readJson = jsonReader(findings);
  const jsonOf = (wanted: Section["kind"]): JsonReading[] =>
    sections.flatMap(({ kind, header, rows }) => {
      if (kind !== wanted) return [];
      const text = rows
        .map((row) => row.text)
        .join("\n")
        .trimEnd();
      if (text !== "") return readJson(text, rows[0]?.line ?? header.line);
      return findings.warn(header.line, `The [${kind}] section is empty. Put its JSON below it, or remove it.`) ?? [];
    });

  const settingsJson = jsonOf("Settings");
  const {
    layouts: layoutsJson,
    predeterminedLayouts,
    ...settings
  } = readSettings(
    settingsJson.flatMap(({ json, brokenLines }) => (json && brokenLines.length === 0 ? json : [])),
    findings,
  );
  const definitions = defineCustomCards(jsonOf("CustomCards"), pool, findings);
  const listed = isFlat
    ? [plainSheet(readFlatCube(lines, pool, findings))]
    : readSheets(sections, pool, readJson, findings);
  if (findings.errorCount === 0 && listed.every(({ entries }) => copiesIn(entries) === 0)) {
    findings.error(0, 'There are no cards in any sheet. Write one a line, such as "Lightning Bolt".');
  }

  // The layouts may be inside the broken settings, so errors about missing layouts would mislead and are dropped.
  const layoutFindings = settingsJson.some(({ brokenLines }) => brokenLines.length > 0) ? new Findings() : findings;
  const declared: Json[] = [
    ...(layoutsJson ? [layoutsJson] : []),
    ...sections.flatMap((section) => (section.kind === "Layouts" ? oldLayoutsAsJson(section, findings) : [])),
  ];
  const { layouts, layoutSource } = structureOf(listed, declared, layoutFindings);
  const layoutChoices = choicesIn(lookupIn("layout", layouts, layoutFindings));
  linkCustomCards(definitions, pool, (json, what) => layoutChoices(json, what, layoutFindings), findings);
  const rounds = predeterminedLayouts ? readRounds(predeterminedLayouts, layoutChoices, findings) : [];
  if (!predeterminedLayouts?.items?.length && layouts.length > 0 && totalWeight(layouts) === 0) {
    findings.error(declared[0]?.line ?? 0, "Every layout has a weight of 0, so none can be drawn. Raise one.");
  }

  const sheets = listed.map((sheet) => finishSheet(sheet, findings));
  const sound = layouts.filter(({ slots }) => slots.length > 0);
  return {
    settings: { ...DEFAULT_SETTINGS, ...(rounds.length > 0 && { boostersPerPlayer: rounds.length }), ...settings },
    cards: pool.cards,
    sheets,
    layouts: sound,
    layoutSource,
    rounds:
      sound.length < layouts.length
        ? [[]]
        : rounds.length > 0
          ? rounds
          : [sound.map(({ name, weight }) => ({ name, weight }))],
  };
}

function refuse(message: string): Reading<Cube> {
  const value: Cube = {
    settings: DEFAULT_SETTINGS,
    cards: [],
    sheets: [],
    layouts: [],
    layoutSource: "none",
    rounds: [[]],
  };
  return { value, diagnostics: [errorAt(0, message)] };
}
