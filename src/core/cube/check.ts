import type { Catalogue } from "../cards/catalogue.ts";
import { type Diagnostic, hasErrors, type Reading } from "../text/diagnostic.ts";
import { counted } from "../text/words.ts";
import { type Cube, copiesIn, packSizeOf } from "./cube.ts";
import { shortageMessage } from "./packs/needs.ts";
import { type ReadCubeOptions, readCube } from "./read.ts";
import { type Supply, supplyOf, type Table } from "./supply.ts";

export interface CubeReport {
  valid: boolean;
  name: string | null;
  /** The number of copies on each sheet, by the sheet's full name. */
  sheets: Record<string, number>;
  /** The number of custom printings. */
  customCards: number;
  /** The names of the layouts that the list declares. */
  layouts: string[];
  packSizes: number[];
  /** Null while the list has errors of its own. */
  supply: Supply | null;
  diagnostics: Diagnostic[];
}

/**
 * Reads a list and reports all its problems. A sheet that is sure to run out is an error if `players` or `packs` was
 * given. Otherwise it is a warning, since the list may be meant for a smaller table.
 */
export function checkCube(
  input: string | Uint8Array,
  catalogue: Catalogue,
  options: ReadCubeOptions & Table = {},
): CubeReport {
  return reportOn(readCube(input, catalogue, options), options);
}

export function reportOn({ value: cube, diagnostics }: Reading<Cube>, options: Table = {}): CubeReport {
  const supply = hasErrors(diagnostics) ? null : supplyOf(cube, options);
  const isAsked = options.players !== undefined || options.packs !== undefined;
  const all = [...diagnostics, ...(supply ? shortageDiagnostics(cube, supply, isAsked) : [])];
  return {
    valid: !hasErrors(all),
    name: cube.settings.name,
    sheets: Object.fromEntries(cube.sheets.map(({ name, entries }) => [name, copiesIn(entries)])),
    customCards: cube.cards.filter(({ source }) => source === "custom").length,
    layouts: cube.layoutSource === "declared" ? cube.layouts.map(({ name }) => name) : [],
    packSizes: [...new Set(cube.layouts.map(packSizeOf))].sort((a, b) => a - b),
    supply,
    diagnostics: all,
  };
}

function shortageDiagnostics({ sheets }: Cube, { players, packs, shortages }: Supply, isAsked: boolean): Diagnostic[] {
  const lines = new Map(sheets.map(({ name, line }) => [name, line]));
  return shortages.map(({ sheet, has, least, most }) => {
    const need = least === most ? "need" : least > has ? "need up to" : "may by chance need";
    const table = `${counted(players, "player")} × ${counted(packs, "pack")} ${need}`;
    const severity = isAsked && least > has ? "error" : "warning";
    return { severity, line: lines.get(sheet) ?? 0, message: shortageMessage(sheet, has, most, table) };
  });
}
