import { randomInt } from "node:crypto";
import { once } from "node:events";
import { checkCube } from "../../../core/cube/check.ts";
import type { Cube } from "../../../core/cube/cube.ts";
import { cubeFromSets } from "../../../core/cube/from-set.ts";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { cubeOdds } from "../../../core/cube/odds/odds.ts";
import { type PackOptions, packBatches } from "../../../core/cube/packs/make-packs.ts";
import { type ReadCubeOptions, readCube } from "../../../core/cube/read.ts";
import { cubeStats } from "../../../core/cube/stats.ts";
import type { Table } from "../../../core/cube/supply.ts";
import { type Diagnostic, hasErrors } from "../../../core/text/diagnostic.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import type { JsonOption } from "../help.ts";
import { readListFile } from "../input/list-file.ts";
import { EXIT, print, printDiagnostics, printFile, printJson, printMessage } from "../terminal.ts";
import { oddsLines, packLines, reportLines, statsLines } from "./view.ts";

type ListOptions = ReadCubeOptions & JsonOption;

export async function check(file: string, options: ListOptions & Table): Promise<void> {
  const report = checkCube(await readCubeFile(file), await openCatalogueLazily(), options);
  printDiagnostics(file, report.diagnostics);
  if (options.json) printJson(report);
  else print(reportLines(report));
  if (!report.valid) process.exitCode = EXIT.negative;
}

export async function stats(file: string, options: ListOptions): Promise<void> {
  const { cube, diagnostics } = await openCube(file, options);
  if (!cube) return exitWithFailure(options, { diagnostics });
  const figures = cubeStats(cube);
  if (options.json) printJson({ ...figures, diagnostics });
  else print(statsLines(figures));
}

export async function odds(file: string, options: ListOptions & Table): Promise<void> {
  const { cube, diagnostics } = await openCube(file, options);
  if (!cube) return exitWithFailure(options, { cards: [], diagnostics });
  const figures = cubeOdds(cube, options);
  if (options.json) printJson({ ...figures, diagnostics });
  else print(oddsLines(figures));
}

export async function packs(
  file: string,
  options: ListOptions & Omit<PackOptions, "seed"> & { seed?: string },
): Promise<void> {
  const { cube, diagnostics } = await openCube(file, options);
  if (!cube) return exitWithFailure(options, { packs: [], diagnostics });
  const { seed = String(randomInt(1e9)), json } = options;
  let dealt = 0;
  for (const batch of packBatches(cube, { ...options, seed })) {
    // The JSON starts with the first batch. If a sheet has too few cards, that batch throws, and the error is printed
    // as the only JSON document.
    const opening = `{"seed": ${JSON.stringify(seed)}, "diagnostics": ${JSON.stringify(diagnostics)}, "packs": [\n`;
    if (json) printFile((dealt === 0 ? opening : ",\n") + batch.map((pack) => JSON.stringify(pack)).join(",\n"));
    else print(batch.flatMap((pack, at) => packLines(pack, dealt + at + 1, cube.settings)));
    dealt += batch.length;
    if (process.stdout.writableNeedDrain) await once(process.stdout, "drain");
  }
  if (json) printFile("\n]}\n");
  else if (options.seed === undefined) printMessage("note", `Add --seed ${seed} to deal the same again.`);
}

export async function fromSet(code: string, more: string[], { chaos }: { chaos?: boolean }): Promise<void> {
  const { list, notes } = cubeFromSets({ sets: [code, ...more], chaos }, await openCatalogueLazily());
  printFile(list);
  for (const note of notes) printMessage("note", note);
}

function readCubeFile(file: string): Promise<string | Uint8Array> {
  return readListFile(file, "cube", CUBE_LIMITS.bytes);
}

/**
 * Reads a cube and prints its diagnostics. A list with errors gives no cube, because packs and statistics from part of
 * a list would mislead.
 */
export async function openCube(
  file: string,
  options: ReadCubeOptions,
): Promise<{ cube?: Cube; diagnostics: Diagnostic[] }> {
  const { value, diagnostics } = readCube(await readCubeFile(file), await openCatalogueLazily(), options);
  printDiagnostics(file, diagnostics);
  return { ...(!hasErrors(diagnostics) && { cube: value }), diagnostics };
}

/** Sets the failing exit code and, with --json, prints `document` in place of the result. */
export function exitWithFailure({ json }: JsonOption, document: object): void {
  if (json) printJson(document);
  process.exitCode = EXIT.negative;
}
