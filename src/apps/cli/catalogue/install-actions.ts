import { DATA_SOURCES, type SideKind } from "../../../core/cards/data-sources.ts";
import { Failure } from "../../../core/text/failure.ts";
import { counted } from "../../../core/text/words.ts";
import {
  type Installation,
  importCards,
  type OnProgress,
  syncCards,
} from "../../../services/catalogue/install-cards.ts";
import { importSideFile, type SideInstallation, syncSideFile } from "../../../services/catalogue/install-side-files.ts";
import { isStale, sideFileStatuses } from "../../../services/catalogue/side-file-status.ts";
import { readSettings, type Settings } from "../../../services/settings.ts";
import type { JsonOption } from "../help.ts";
import { progressBar } from "../progress-bar.ts";
import { print, printDiagnostics, printJson, printMessage } from "../terminal.ts";
import { describeSideFile, describeSize, IMPORT_ADVICE } from "./wording.ts";

type Kind = SideKind | "cards";
type Outcome = Installation | SideInstallation;

const CARDS_UNCHANGED = "The catalogue is unchanged.";
const NOTHING_CHANGED = "Nothing has changed.";

export async function importFile(file: string, { kind, json }: JsonOption & { kind: Kind }): Promise<void> {
  const { home } = readSettings();
  const outcome = await (kind === "cards"
    ? withProgressBar("Reading", (show) => importCards(file, home, show), CARDS_UNCHANGED)
    : withProgressBar("Reading", (show) => importSideFile(kind, file, home, show), NOTHING_CHANGED));
  report(outcome, file, json);
  if (json) printJson(outcome);
}

export async function sync({ kind, force, json }: JsonOption & { kind?: Kind; force?: boolean }): Promise<void> {
  const settings = readSettings();
  async function syncOne(kind: Kind): Promise<Outcome> {
    const outcome = await (kind === "cards"
      ? withProgressBar(
          "Downloading",
          (show) => syncCards(settings, show, force),
          `${CARDS_UNCHANGED} ${IMPORT_ADVICE}`,
        )
      : withProgressBar(
          `Downloading ${kind}`,
          (show) => syncSideFile(kind, settings, show, force),
          `You can download the file yourself and run "deckwright cards import FILE --kind ${kind}".`,
        ));
    report(outcome, kind === "cards" ? "Scryfall's file" : `The file of ${kind}`, json);
    return outcome;
  }

  const outcome = await syncOne(kind ?? "cards");
  const sideFiles: (Outcome | { kind: SideKind; error: string })[] = [];
  for (const each of kind ? [] : await kindsToSync(settings, force)) {
    // A side file is optional, so its failure is only a warning.
    const result = await syncOne(each).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      printMessage("warning", error.message);
      return { kind: each, error: error.message };
    });
    sideFiles.push(result);
  }
  if (json) printJson(kind ? outcome : { ...outcome, sideFiles });
}

async function kindsToSync(settings: Settings, force = false): Promise<SideKind[]> {
  return (await sideFileStatuses(settings))
    .filter((status) => status.isOn && (force || !DATA_SOURCES[status.kind].isLarge || isStale(status)))
    .map(({ kind }) => kind);
}

async function withProgressBar(
  verb: string,
  work: (show: OnProgress) => Promise<Outcome>,
  advice: string,
): Promise<Outcome> {
  const bar = progressBar(verb);
  try {
    return await work(bar.show);
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${error.message} ${advice}`) : error;
  } finally {
    bar.clear();
  }
}

function report(outcome: Outcome, source: string, json = false): void {
  const { changed, skipped, diagnostics } = outcome;
  printDiagnostics(source, diagnostics);
  if (skipped > 0) printMessage("warning", `Skipped ${counted(skipped, "malformed record")} in all.`);
  const what = "records" in outcome ? describeSideFile(outcome) : describeSize(outcome);
  if (!json) print([`${changed ? "Installed" : "Already up to date:"} ${what}.`]);
}
