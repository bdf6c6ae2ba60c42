// [Name], [Name(10)], [Name {"collation": "printRun"}] and [Name(10) {...}].
import { formatCount, listed, quoted } from "../../text/words.ts";
import type { Collation } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { type Fields, flag, isLeftOut, listOf, objectOf, text, whole } from "./fields.ts";
import type { Findings } from "./findings.ts";
import { type Json, type JsonReader, scanJsonLine } from "./json.ts";
import { type Row, STRAY_COMMENT } from "./sections.ts";

export interface SheetHeader {
  name: string;
  line: number;
  /** The number of cards that each pack takes from the sheet, if the header gives one. */
  size?: number;
  collation: Collation;
}

const RANDOM: Collation = { type: "random" };

const PROPERTIES = {
  collation: text,
  groupSize: whole(1, CUBE_LIMITS.weight),
  length: whole(1, CUBE_LIMITS.weight),
  weights: listOf(whole(0, CUBE_LIMITS.weight), 1),
  colorBalance: flag,
  allowDuplicates: flag,
};
const readProperties = objectOf("sheet setting", PROPERTIES);

type Properties = Fields<typeof PROPERTIES>;

interface CollationReader {
  needs: (keyof Properties)[];
  takes: (keyof Properties)[];
  read(properties: Properties): Collation | undefined;
}

const COLLATIONS = new Map<string, CollationReader>([
  ["random", { needs: [], takes: [], read: () => RANDOM }],
  ["printRun", { needs: [], takes: ["groupSize"], read: ({ groupSize = 1 }) => ({ type: "printRun", groupSize }) }],
  [
    "striped",
    {
      needs: ["length", "weights"],
      takes: ["length", "weights"],
      read: ({ length, weights }) =>
        length && weights?.some((weight) => weight > 0) ? { type: "striped", length, weights } : undefined,
    },
  ],
  [
    "booster",
    {
      needs: [],
      takes: ["colorBalance", "allowDuplicates"],
      read: ({ colorBalance = false, allowDuplicates = false }) => ({ type: "booster", colorBalance, allowDuplicates }),
    },
  ],
]);

export function readSheetHeader(row: Row, readJson: JsonReader, findings: Findings): SheetHeader {
  const { line } = row;
  if (row.text.length > CUBE_LIMITS.lineLength) {
    findings.error(line, `A header may have at most ${formatCount(CUBE_LIMITS.lineLength)} characters.`);
    return { name: quoted(row.text), line, collation: RANDOM };
  }
  const { title, json } = split(row, findings);
  const [, bare, size] = /^(.*\S)\s*\(\s*(\d+)\s*\)$/.exec(title) ?? [];
  if (bare === undefined && /\([-\d. ]*\)$/.test(title)) {
    findings.warn(line, `${quoted(title)} is read as a name with no size. A size is a whole number: [Common(10)].`);
  }
  const properties = json === undefined ? undefined : readJson(json, line);
  return {
    name: bare ?? title,
    line,
    ...(size !== undefined && { size: Number(size) }),
    collation:
      (properties?.json && properties.brokenLines.length === 0 && collationFrom(properties.json, findings)) || RANDOM,
  };
}

function split({ line, text }: Row, findings: Findings): { title: string; json?: string } {
  const jsonAt = text.search(/\{\s*(?:["'}]|\w+\s*:)/);
  const kept =
    jsonAt < 0
      ? text.replace(/(?<=\])\s*(?:#|\/\/).*$/, "")
      : text.slice(0, jsonAt) + scanJsonLine(text.slice(jsonAt)).text;
  if (kept.length < text.length) findings.warn(line, STRAY_COMMENT);
  const header = kept.trimEnd();
  if (!header.endsWith("]")) findings.warn(line, 'This header lacks its closing "]". Add it.');
  const inside = header.replace(/\]$/, "");
  if (jsonAt < 0) return { title: inside.slice(1).trim() };
  return { title: inside.slice(1, jsonAt).trim(), json: inside.slice(jsonAt) };
}

function collationFrom(json: Json, findings: Findings): Collation | undefined {
  const errorsBefore = findings.errorCount;
  const { collation: name = "random", ...properties } = readProperties(json, "A sheet's settings", findings) ?? {};
  const reader = COLLATIONS.get(name);
  if (!reader) {
    const mend = findings.mend(name, COLLATIONS, `Use ${listed([...COLLATIONS.keys()].map(quoted), "or")}.`);
    return findings.warn(json.line, `There is no collation named ${quoted(name)}, so the sheet is random. ${mend}`);
  }
  for (const key of Object.keys(properties) as (keyof Properties)[]) {
    if (!reader.takes.includes(key)) findings.warn(json.line, `"${key}" means nothing to a ${name} sheet. Remove it.`);
  }
  for (const key of reader.needs) {
    if (isLeftOut(json, key)) findings.error(json.line, `A ${name} sheet needs "${key}". Add it.`);
  }
  const collation = reader.read(properties);
  if (!collation && findings.errorCount === errorsBefore) {
    findings.error(json.line, 'All of "weights" are 0. Give at least one stripe width a chance.');
  }
  return collation;
}
