import { DATA_SOURCES, type SideKind } from "../../../core/cards/data-sources.ts";
import { counted } from "../../../core/text/words.ts";
import type { CatalogueStatus } from "../../../services/catalogue/catalogue.ts";

export const IMPORT_ADVICE =
  'You can download "Default Cards" from scryfall.com/docs/api/bulk-data and run "deckwright cards import FILE".';

export function describeSize({ cards, printings }: CatalogueStatus): string {
  return `${counted(cards, "card")} in ${counted(printings, "printing")}`;
}

export function describeSideFile({ kind, records }: { kind: SideKind; records: number }): string {
  const { noun, credit } = DATA_SOURCES[kind];
  return `${kind === "names" ? "the names of " : ""}${counted(records, noun)} from ${credit.name}`;
}
