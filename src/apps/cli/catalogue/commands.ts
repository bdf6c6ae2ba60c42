import type { Command } from "commander";
import { Failure } from "../../../core/text/failure.ts";
import { counted, formatAge } from "../../../core/text/words.ts";
import {
  type CatalogueStatus,
  catalogueStatus,
  openCatalogueLazily,
  PRICES_FRESH_MS,
} from "../../../services/catalogue/catalogue.ts";
import type { Installation, Progress } from "../../../services/catalogue/install-cards.ts";
import { readSettings } from "../../../services/settings.ts";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { progressBar } from "../progress-bar.ts";
import { type Line, print, printDiagnostics, printJson, printMessage } from "../terminal.ts";
import { wholeNumber } from "../whole-number.ts";

export const IMPORT_ADVICE =
  'You can download "Default Cards" from scryfall.com/docs/api/bulk-data and run "deckwright cards import FILE".';

export function addCardsCommands(program: Command): void {
  const cards = addCommand(program, "cards", "install and look through the card catalogue", "cards sync");

  addCommand(cards, "sync", "download Scryfall's cards and prices", "cards sync")
    .option("--force", "download even if Scryfall has nothing newer")
    .option(...JSON_OPTION)
    .action(async ({ force, json }: { force?: boolean; json?: boolean }) => {
      const { syncCards } = await import("../../../services/catalogue/install-cards.ts");
      const installation = await withProgressBar(
        "Downloading",
        (show) => syncCards(readSettings(), show, force),
        IMPORT_ADVICE,
      );
      report(installation, "Scryfall's file", json);
    });

  addCommand(cards, "import <file>", "install Scryfall's bulk file from disk", "cards import default-cards.jsonl.gz")
    .option(...JSON_OPTION)
    .action(async (file: string, { json }: { json?: boolean }) => {
      const { importCards } = await import("../../../services/catalogue/install-cards.ts");
      report(await withProgressBar("Reading", (show) => importCards(file, readSettings().home, show)), file, json);
    });

  addCommand(cards, "status", "say what is installed and how old its prices are", "cards status")
    .option(...JSON_OPTION)
    .action(async ({ json }: { json?: boolean }) => {
      const { home } = readSettings();
      const status = catalogueStatus(await openCatalogueLazily());
      if (json) printJson({ ...status, home });
      else print([...describeStatus(status), `Data folder: ${home}`]);
    });

  addCommand(
    cards,
    "search <query...>",
    "search in Scryfall's syntax",
    `cards search 't:goblin mv<=2 o:"deals damage"'`,
  )
    .option("--limit <count>", "how many to show; 0 for all", wholeNumber(0), 50)
    .option("--offset <count>", "how many to skip", wholeNumber(0), 0)
    .option(...JSON_OPTION)
    // "-t:creature" is a term of the query, not an option.
    .allowUnknownOption()
    .helpOption("--help")
    .action(lazyActions(() => import("./search-actions.ts"))("search"));

  addCommand(cards, "show <name...>", "show a card with its printings and prices", "cards show lightning bolt")
    .option("--all", "list every printing")
    .option(...JSON_OPTION)
    .action(lazyActions(() => import("./card-actions.ts"))("show"));
}

export function describeSize({ cards, printings }: CatalogueStatus): string {
  return `${counted(cards, "card")} in ${counted(printings, "printing")}`;
}

async function withProgressBar(
  verb: string,
  work: (show: (progress: Progress) => void) => Promise<Installation>,
  advice = "",
): Promise<Installation> {
  const bar = progressBar(verb);
  try {
    return await work(bar.show);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Failure(`${error.message} The catalogue is unchanged. ${advice}`.trim());
  } finally {
    bar.clear();
  }
}

function report(installation: Installation, source: string, json = false): void {
  const { changed, skipped, diagnostics } = installation;
  printDiagnostics(source, diagnostics);
  if (skipped > 0) printMessage("warning", `Skipped ${counted(skipped, "malformed record")} in all.`);
  if (json) printJson(installation);
  else print([`${changed ? "Installed" : "Already up to date:"} ${describeSize(installation)}.`]);
}

function describeStatus(status: CatalogueStatus): Line[] {
  const { kind, installedAt, exportedAt } = status;
  if (installedAt === null) {
    return [
      `The starter catalogue: ${counted(status.cards, "card")} with sample prices.`,
      'Run "deckwright cards sync" for every card and real prices.',
    ];
  }
  const ageOf = (time: string): number => Date.now() - Date.parse(time);
  const when = (time: string): string => `${formatAge(ageOf(time))} (${time.slice(0, 16).replace("T", " ")} UTC)`;
  const lines: Line[] = [
    `${describeSize(status)}, ${kind === "sync" ? "synced" : "imported"} ${when(installedAt)}.`,
    exportedAt
      ? `Scryfall exported the prices ${when(exportedAt)}.`
      : "The file gave no date, so its prices are at least that old.",
  ];
  if (ageOf(exportedAt ?? installedAt) > PRICES_FRESH_MS) {
    lines.push({ style: "yellow", text: 'Prices change daily. Run "deckwright cards sync" for today\'s.' });
  }
  return lines;
}
