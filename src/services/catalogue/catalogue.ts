import { loadCatalogue } from "../../adapters/store/catalogue-file.ts";
import { readStarterCards } from "../../adapters/store/package-files.ts";
import { sideFilesOnDemand } from "../../adapters/store/side-files.ts";
import type { CatalogueOrigin } from "../../core/cards/card.ts";
import { type Catalogue, withSideFiles } from "../../core/cards/catalogue.ts";
import { readSettings } from "../settings.ts";

/** Scryfall's prices change once a day. */
export const PRICES_FRESH_MS = 24 * 60 * 60 * 1000;

export interface CatalogueStatus extends CatalogueOrigin {
  cards: number;
  printings: number;
}

/**
 * Opens the catalogue installed in `home` (by default `DECKWRIGHT_HOME`), or the starter catalogue if there is none.
 * Each side file in `home` is read when it is first needed.
 */
export async function openCatalogue(home: string = readSettings().home): Promise<Catalogue> {
  return withSideFiles((await loadCatalogue(home)) ?? (await openStarter()), sideFilesOnDemand(home));
}

/** Opens the catalogue for a short-lived process. This is faster than `openCatalogue`, but keeps the file open. */
export async function openCatalogueLazily(): Promise<Catalogue> {
  const { home } = readSettings();
  const catalogue = (await loadCatalogue(home, { lazily: true })) ?? (await openStarter());
  return withSideFiles(catalogue, sideFilesOnDemand(home, { lazily: true }));
}

export async function openStarter(): Promise<Catalogue> {
  // Imported on demand, because its record schema would slow the start of every command.
  const { starterFrom } = await import("../../core/cards/starter.ts");
  return starterFrom(await readStarterCards());
}

export function catalogueStatus({ cardCount, printingCount, origin }: Catalogue): CatalogueStatus {
  return { cards: cardCount, printings: printingCount, ...origin };
}
