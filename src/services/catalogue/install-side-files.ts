// Installs a side file from disk or from its source. Nothing is written until the whole file has been read.
import { basename } from "node:path";
import { download, findBulkFile } from "../../adapters/sources/scryfall.ts";
import { readSideData, type SideContent } from "../../adapters/sources/side-data.ts";
import { saveFile } from "../../adapters/store/catalogue-file.ts";
import { openInput } from "../../adapters/store/input-file.ts";
import { sideFilePath } from "../../adapters/store/side-files.ts";
import { DATA_SOURCES, type SideKind } from "../../core/cards/data-sources.ts";
import { type SideOrigin, writeSideFile } from "../../core/cards/side-file.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import { dataUrlSetting, type Settings } from "../settings.ts";
import { type OnProgress, parseExportTime, scryfallOf, withErrorPrefix, withProgress } from "./install-cards.ts";
import { sideFileStatus } from "./side-file-status.ts";

export interface SideInstallation extends SideOrigin {
  kind: SideKind;
  /** False when a sync found that the source had nothing newer. */
  changed: boolean;
  skipped: number;
  diagnostics: Diagnostic[];
}

export async function importSideFile(
  kind: SideKind,
  path: string,
  home: string,
  onProgress: OnProgress,
): Promise<SideInstallation> {
  const chunks = withProgress(await openInput(path), onProgress);
  const content = await withErrorPrefix(`Cannot import ${path}`, () => readSideData(kind, chunks));
  return install(kind, content, { via: "import", exportedAt: parseExportTime(basename(path)) }, home);
}

export async function syncSideFile(
  kind: SideKind,
  settings: Settings,
  onProgress: OnProgress,
  force = false,
): Promise<SideInstallation> {
  const { title, from } = DATA_SOURCES[kind];
  const prefix = `Cannot sync the ${title}`;
  const setting = settings.dataUrls[kind];
  if (settings.offline) throw new Failure(`${prefix}: DECKWRIGHT_OFFLINE is set.`);
  if (setting === "off") throw new Failure(`${prefix}: ${dataUrlSetting(kind)} is "off".`);
  const scryfall = scryfallOf(settings, onProgress);

  async function locate(): Promise<{ url: string; exportedAt: string | null }> {
    if (setting !== undefined && setting !== "on") return { url: setting, exportedAt: null };
    if ("bulkType" in from) return findBulkFile(scryfall, from.bulkType);
    return { url: "url" in from ? from.url : scryfall.url + from.scryfallPath, exportedAt: null };
  }

  const { url, exportedAt } = await withErrorPrefix(prefix, locate);
  const { installed } = await sideFileStatus(settings, kind);
  if (!force && exportedAt !== null && installed?.exportedAt === exportedAt)
    return { kind, ...installed, changed: false, skipped: 0, diagnostics: [] };
  const content = await withErrorPrefix(prefix, () =>
    download(scryfall, url, (body) => readSideData(kind, withProgress(body, onProgress))),
  );
  return install(kind, content, { via: "sync", exportedAt }, settings.home);
}

async function install(
  kind: SideKind,
  { tables, records, skipped, diagnostics }: SideContent,
  source: Pick<SideOrigin, "via" | "exportedAt">,
  home: string,
): Promise<SideInstallation> {
  const origin = { ...source, installedAt: new Date().toISOString(), records };
  await saveFile(sideFilePath(home, kind), writeSideFile(kind, origin, tables));
  return { kind, ...origin, changed: true, skipped, diagnostics };
}
