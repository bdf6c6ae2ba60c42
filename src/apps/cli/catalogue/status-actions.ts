import { counted, formatAge } from "../../../core/text/words.ts";
import {
  type CatalogueStatus,
  catalogueStatus,
  openCatalogueLazily,
  PRICES_FRESH_MS,
} from "../../../services/catalogue/catalogue.ts";
import { type SideFileStatus, sideFileStatuses } from "../../../services/catalogue/side-file-status.ts";
import { dataUrlSetting, readSettings, type Settings } from "../../../services/settings.ts";
import type { JsonOption } from "../help.ts";
import { columns, type Line, print, printJson } from "../terminal.ts";
import { describeSideFile, describeSize } from "./wording.ts";

const ageOf = (time: string): number => Date.now() - Date.parse(time);

export async function status({ json }: JsonOption): Promise<void> {
  const settings = readSettings();
  const { home } = settings;
  const status = catalogueStatus(await openCatalogueLazily());
  const sideFiles = await sideFileStatuses(settings);
  if (json) return printJson({ ...status, home, sideFiles });
  const rows = sideFiles.map((each) => [each.kind, describeSideStatus(each, settings)]);
  print([...describeStatus(status), "", ...columns(rows, "ll"), "", `Data folder: ${home}`]);
}

function describeSideStatus({ kind, installed, problem }: SideFileStatus, { dataUrls }: Settings): string {
  const next =
    dataUrls[kind] === "off" ? `${dataUrlSetting(kind)} is "off".` : `Run "deckwright cards sync --kind ${kind}".`;
  if (!installed) return `${problem ? `cannot be opened: ${problem}` : "not installed"}. ${next}`;
  const { records, via, installedAt } = installed;
  return `${describeSideFile({ kind, records })}, ${via === "sync" ? "synced" : "imported"} ${formatAge(ageOf(installedAt))}.`;
}

function describeStatus(status: CatalogueStatus): Line[] {
  const { kind, installedAt, exportedAt } = status;
  if (installedAt === null) {
    return [
      `The starter catalogue: ${counted(status.cards, "card")} with sample prices.`,
      'Run "deckwright cards sync" for every card and real prices.',
    ];
  }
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
