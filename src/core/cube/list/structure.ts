// Decides what a pack is made of: declared layouts, sized headers, or one plain sheet.
import { counted, listed, quoted } from "../../text/words.ts";
import { type Cube, type Layout, type Slot, slotCount } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import type { Findings } from "./findings.ts";
import type { Json } from "./json.ts";
import { DEFAULT_LAYOUT, fitsAPack, lookupIn, readLayouts } from "./layouts.ts";
import type { ListedSheet } from "./sheets.ts";

const PLAIN_PACK_SIZE = 15;
const NAMED_IN_A_MESSAGE = 5;

type Structure = Pick<Cube, "layouts" | "layoutSource">;

export function structureOf(sheets: readonly ListedSheet[], declared: readonly Json[], findings: Findings): Structure {
  return declared.some(({ fields }) => fields?.size !== 0)
    ? fromDeclared(sheets, declared, findings)
    : fromHeaders(sheets, findings);
}

function warnOfUnused(sheets: readonly ListedSheet[], mend: string, findings: Findings): void {
  for (const { name, line } of sheets) {
    findings.warn(line, `Sheet ${quoted(name)} is unused, so its cards are never dealt. ${mend}, or remove it.`);
  }
}

function fromDeclared(sheets: readonly ListedSheet[], declared: readonly Json[], findings: Findings): Structure {
  const meant = new Set<string>();
  const weighted = sheets.map(({ name }) => ({ name, weight: 1 }));
  const sheetNamed = lookupIn("sheet", weighted, findings, meant);
  const layouts = new Map<string, Layout>();
  for (const json of declared) {
    for (const layout of readLayouts(json, sheetNamed, findings)) {
      if (layouts.has(layout.name))
        findings.error(json.line, `Layout ${quoted(layout.name)} is declared twice. Rename one.`);
      layouts.set(layout.name, layout);
    }
  }
  const declaredAt = declared.reduce((first, { line }) => Math.min(first, line), Number.POSITIVE_INFINITY);
  if (slotCount([...layouts.values()]) > CUBE_LIMITS.slots) {
    const limit = counted(CUBE_LIMITS.slots, "slot");
    findings.error(
      declaredAt,
      `Layouts may have at most ${limit} in all, counting a slot once for each of its sheets.`,
    );
    for (const layout of layouts.values()) layout.slots = [];
  }
  for (const { name, line, size } of sheets) {
    if (size === undefined) continue;
    const clash = `Sheet ${quoted(name)} has a size, but the layouts at line ${declaredAt} say what is in a pack.`;
    findings[line > declaredAt ? "error" : "warn"](line, `${clash} Remove "(${size})".`);
  }
  const unused = sheets.filter(({ name }) => !meant.has(name));
  if (meant.size > 0) warnOfUnused(unused, "Name it in a layout", findings);
  return { layouts: [...layouts.values()], layoutSource: "declared" };
}

function fromHeaders(sheets: readonly ListedSheet[], findings: Findings): Structure {
  const slotOf = (name: string, count: number): Slot => ({ name, count, foil: false, sheets: [{ name, weight: 1 }] });
  const layoutsOf = (slots: Slot[]): Layout[] => [{ name: DEFAULT_LAYOUT, weight: 1, slots }];
  const sized = sheets.filter(({ size }) => size !== undefined);
  if (sized[0]) {
    const unsized = sheets.filter(({ size }) => size === undefined);
    warnOfUnused(unsized, "Give its header a size, as in [Name(1)]", findings);
    const slots = sized.flatMap(({ name, line, size }) =>
      size
        ? slotOf(name, size)
        : (findings.error(line, `Slot ${quoted(name)} has a size of 0. Make it 1 or more.`) ?? []),
    );
    return { layouts: layoutsOf(fitsAPack(slots, sized[0].line, findings) ? slots : []), layoutSource: "headers" };
  }
  const [only, second] = sheets;
  if (second) {
    const names = sheets.slice(0, NAMED_IN_A_MESSAGE).map(({ name }) => quoted(name));
    const more = sheets.length - names.length;
    const fault = `Nothing says how many cards a pack takes from ${listed(more > 0 ? [...names, counted(more, "other")] : names)}.`;
    findings.error(second.line, `${fault} Give each header a size, as in [Common(10)], or declare "layouts".`);
  }
  return { layouts: layoutsOf(only && !second ? [slotOf(only.name, PLAIN_PACK_SIZE)] : []), layoutSource: "none" };
}
