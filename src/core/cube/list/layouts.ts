// Layouts in [Settings] and in the old [Layouts] section, and the settings that name them.
import { counted, formatCount, quoted } from "../../text/words.ts";
import { type Layout, packSizeOf, type Slot, totalWeight, type Weighted } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { type Field, flag, later, listOf, objectOf, refuse, text, whole } from "./fields.ts";
import type { Findings } from "./findings.ts";
import type { Json } from "./json.ts";
import type { Section } from "./sections.ts";

export const DEFAULT_LAYOUT = "default";

const weight = whole(0, CUBE_LIMITS.weight);
const slotSize = whole(1, CUBE_LIMITS.packCards);
const weightedFields = objectOf("field", { name: text, weight }, ["name"]);

/** Looks up a name that a line uses, and returns the name as it was declared, with its default weight. */
export type Lookup = (name: string, line: number) => Weighted | undefined;

/** Creates a look-up among `declared`. `meant` collects the declared names that lines use or seem to misspell. */
export function lookupIn(
  noun: "sheet" | "layout",
  declared: readonly Weighted[],
  findings: Findings,
  meant?: Set<string>,
): Lookup {
  const byName = new Map(declared.map((each) => [each.name, each]));
  const byLowerCase = new Map(declared.map((each) => [each.name.toLowerCase(), each]));
  const advice = noun === "sheet" ? "Add a header of that name, with its cards." : 'Declare it under "layouts".';
  return (name, line) => {
    const found = byName.get(name) ?? byLowerCase.get(name.trim().toLowerCase());
    const guess = found?.name ?? findings.nearest(name, byName);
    if (guess !== undefined) meant?.add(guess);
    if (!found) {
      const mend = guess === undefined ? advice : `Did you mean ${quoted(guess)}?`;
      findings.error(line, `There is no ${noun} named ${quoted(name)}. ${mend}`);
    } else if (found.name !== name) {
      findings.warn(line, `${quoted(name)} is read as the ${noun} ${quoted(found.name)}. Spell it the same way.`);
    }
    return found;
  };
}

/** A name, a list of names or of `{name, weight}`, or an object of name to weight. */
export function choicesIn(lookUp: Lookup): Field<Weighted[]> {
  const one: Field<Weighted> = (json, what, findings) => {
    const given: Partial<Weighted> | undefined = json.fields
      ? weightedFields(json, what, findings)
      : { name: text(json, what, findings) };
    const found = given?.name === undefined ? undefined : lookUp(given.name, json.line);
    return found && { name: found.name, weight: given?.weight ?? found.weight };
  };
  return (json, what, findings) => {
    const errorsBefore = findings.errorCount;
    const items = json.items ?? (json.fields ? asList(json.fields, "weight") : [json]);
    const choices = items.flatMap((item) => one(item, `An entry of ${what}`, findings) ?? []);
    if (totalWeight(choices) > 0) return choices;
    // A layout that is named alone is always used, even if a weight of 0 keeps it out of ordinary packs.
    if (choices.length === 1 && !items[0]?.fields) return choices.map(({ name }) => ({ name, weight: 1 }));
    if (findings.errorCount > errorsBefore) return undefined;
    return findings.error(json.line, `There is nothing to draw in ${what}. Name at least one with a weight above 0.`);
  };
}

/** Converts `{"Rare": 7}` to `[{"name": "Rare", key: 7}]`. */
function asList(fields: Map<string, Json>, key: string): Json[] {
  return [...fields].map(([name, json]) =>
    objectAt(json.line, { name: { line: json.line, value: name }, [key]: json }),
  );
}

function objectAt(line: number, fields: Record<string, Json>): Json {
  return { line, fields: new Map(Object.entries(fields)) };
}

/** A layout that has errors keeps its name and has no slots, so that it is not also reported as missing. */
export function readLayouts(json: Json, sheetNamed: Lookup, findings: Findings): Layout[] {
  const slotFields = objectOf(
    "slot field",
    { name: text, count: slotSize, foil: flag, sheets: choicesIn(sheetNamed) },
    ["name", "count"],
  );
  const slot = (json: Json): Slot[] => {
    const { name, count, foil = false, sheets } = slotFields(json, "A slot", findings) ?? {};
    if (name === undefined) return [];
    const own = json.fields?.has("sheets") ? undefined : sheetNamed(name, json.line);
    const choices = own ? [own] : sheets;
    return count !== undefined && choices ? [{ name, count, foil, sheets: choices }] : [];
  };
  const slotsOf = (json: Json, layout: string): Slot[] => {
    const items = json.items ?? (json.fields && asList(json.fields, "count"));
    if (!items) return refuse(json, '"slots"', "an object in { } or a list in [ ]", findings) ?? [];
    if (items.length === 0) findings.error(json.line, `Layout ${quoted(layout)} has no slots. Add one.`);
    const slots = items.flatMap(slot);
    return fitsAPack(slots, json.line, findings) && slots.length === items.length ? slots : [];
  };

  if (json.items) return [{ name: DEFAULT_LAYOUT, weight: 1, slots: slotsOf(json, DEFAULT_LAYOUT) }];
  if (!json.fields) return refuse(json, '"layouts"', "an object of layouts by name", findings) ?? [];
  const layoutFields = objectOf("layout field", { weight, slots: later }, ["weight", "slots"]);
  return [...json.fields].map(([name, layout]) => {
    const { weight = 1, slots } = layoutFields(layout, `Layout ${quoted(name)}`, findings) ?? {};
    return { name, weight, slots: slots ? slotsOf(slots, name) : [] };
  });
}

export function fitsAPack(slots: readonly Slot[], line: number, findings: Findings): boolean {
  const size = packSizeOf({ slots });
  if (size <= CUBE_LIMITS.packCards) return true;
  const limit = counted(CUBE_LIMITS.packCards, "card");
  findings.error(line, `A pack may have at most ${limit}, and these slots add up to ${formatCount(size)}.`);
  return false;
}

/** Converts the old [Layouts] section, "- Name (weight)" followed by "count Sheet" lines, to the equivalent JSON. */
export function oldLayoutsAsJson({ header, rows }: Section, findings: Findings): Json {
  const layouts = new Map<string, Json>();
  let slots: Json[] | undefined;
  for (const { line, text } of rows) {
    const short = text.length > CUBE_LIMITS.lineLength ? "" : text;
    const [, name, weight] = /^-(.+)\((\d+)\)$/.exec(short) ?? [];
    const [, count, sheet] = /^(\d+)\s+(.+)$/.exec(short) ?? [];
    if (name !== undefined) {
      if (layouts.has(name.trim()))
        findings.error(line, `Layout ${quoted(name.trim())} is declared twice. Rename one.`);
      slots = [];
      layouts.set(
        name.trim(),
        objectAt(line, { weight: { line, value: Number(weight) }, slots: { line, items: slots } }),
      );
    } else if (slots && sheet !== undefined) {
      slots.push(objectAt(line, { name: { line, value: sheet }, count: { line, value: Number(count) } }));
    } else {
      findings.error(
        line,
        `Cannot read ${quoted(text)}. Open a layout with "- Name (1)", then give slots as "10 Common".`,
      );
    }
  }
  return { line: header.line, fields: layouts };
}

export function readRounds(json: Json, layouts: Field<Weighted[]>, findings: Findings): Weighted[][] {
  const what = '"predeterminedLayouts"';
  if (json.items && json.items.length > CUBE_LIMITS.rounds) {
    return findings.error(json.line, `${what} may have at most ${CUBE_LIMITS.rounds} entries, one a round.`) ?? [];
  }
  return listOf((round) => layouts(round, `a round of ${what}`, findings))(json, what, findings) ?? [];
}
