import { readInput } from "../../../adapters/store/input-file.ts";
import type { Catalogue } from "../../../core/cards/catalogue.ts";
import { COLLECTION_LIMITS, type Collection } from "../../../core/collection/collection.ts";
import { findMissing, type Need, needsOfCube, needsOfDeck } from "../../../core/collection/missing.ts";
import { readCollectionFile } from "../../../core/collection/read.ts";
import { type ShopId, shoppingList } from "../../../core/collection/shops.ts";
import { summarise } from "../../../core/collection/value.ts";
import { type CollectionFormatId, writeCollection } from "../../../core/collection/write.ts";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { readCube } from "../../../core/cube/read.ts";
import { hasErrors, type Reading } from "../../../core/text/diagnostic.ts";
import { Failure } from "../../../core/text/failure.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import type { JsonOption } from "../help.ts";
import { openDeck } from "../input/deck-file.ts";
import { readListFile } from "../input/list-file.ts";
import { EXIT, print, printDiagnostics, printFile, printJson } from "../terminal.ts";
import { missingLines, summaryLines } from "./view.ts";

interface MissingFlags extends JsonOption {
  collection: string;
  cube?: boolean;
  samePrinting?: boolean;
  shop?: ShopId;
}

export async function show(file: string, { json }: JsonOption): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const { value, diagnostics } = await openCollection(file, catalogue);
  const summary = summarise(value, catalogue);
  if (json) printJson({ ...summary, diagnostics });
  else if (summary.rows > 0) print(summaryLines(summary));
}

export async function convert(file: string, { to }: { to: CollectionFormatId }): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const { value, diagnostics } = await openCollection(file, catalogue);
  // A collection with errors is not converted, because the output would look complete while missing cards.
  if (hasErrors(diagnostics)) return;
  const written = writeCollection(value, to, catalogue);
  printDiagnostics(file, written.diagnostics);
  printFile(written.value);
}

export async function missing(file: string, flags: MissingFlags): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const needs = await (flags.cube ? openCubeNeeds : openDeckNeeds)(file, catalogue);
  const collection = await openCollection(flags.collection, catalogue);
  if (hasErrors([...needs.diagnostics, ...collection.diagnostics]))
    throw new Failure("The files cannot be compared until both read whole.");
  const report = findMissing(needs.value, collection.value, catalogue, flags);
  if (flags.json) printJson({ ...report, diagnostics: needs.diagnostics });
  else if (flags.shop) printFile(shoppingList(report.missing, flags.shop, catalogue).text);
  else print(missingLines(report));
}

async function openCollection(file: string, catalogue: Catalogue): Promise<Reading<Collection>> {
  const reading = await readCollectionFile(await readInput(file, COLLECTION_LIMITS.bytes), catalogue);
  printDiagnostics(file, reading.diagnostics);
  if (hasErrors(reading.diagnostics)) process.exitCode = EXIT.negative;
  return reading;
}

async function openDeckNeeds(file: string, catalogue: Catalogue): Promise<Reading<Need[]>> {
  const { value, diagnostics } = await openDeck(file, catalogue);
  return { value: needsOfDeck(value), diagnostics };
}

async function openCubeNeeds(file: string, catalogue: Catalogue): Promise<Reading<Need[]>> {
  const { value, diagnostics } = readCube(await readListFile(file, "cube", CUBE_LIMITS.bytes), catalogue, {
    allowUnknown: true,
  });
  printDiagnostics(file, diagnostics);
  return { value: needsOfCube(value), diagnostics };
}
