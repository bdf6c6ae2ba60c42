// Installs a catalogue from a file or from Scryfall. Nothing is written until the whole bulk file has been read.
import { basename } from "node:path";
import { type BulkContent, readBulkFile } from "../../adapters/sources/bulk-file.ts";
import { download, findBulkFile, type Scryfall } from "../../adapters/sources/scryfall.ts";
import { loadCatalogue, saveCatalogue } from "../../adapters/store/catalogue-file.ts";
import { type ByteStream, openInput } from "../../adapters/store/input-file.ts";
import type { CatalogueOrigin } from "../../core/cards/card.ts";
import { catalogueFrom } from "../../core/cards/catalogue.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import type { Settings } from "../settings.ts";
import { type CatalogueStatus, catalogueStatus } from "./catalogue.ts";

export type Progress =
  | { step: "reading"; bytes: number; totalBytes: number | null }
  | { step: "retrying"; reason: string; waitMs: number }
  | { step: "indexing" };

export interface Installation extends CatalogueStatus {
  /** False when a sync found that Scryfall had nothing newer. */
  changed: boolean;
  skipped: number;
  diagnostics: Diagnostic[];
}

export type OnProgress = (progress: Progress) => void;

export async function importCards(path: string, home: string, onProgress: OnProgress): Promise<Installation> {
  const input = await openInput(path);
  const content = await withErrorPrefix(`Cannot import ${path}`, () => readBulkFile(withProgress(input, onProgress)));
  return install(content, { kind: "import", exportedAt: parseExportTime(basename(path)) }, home, onProgress);
}

export async function syncCards(settings: Settings, onProgress: OnProgress, force = false): Promise<Installation> {
  const prefix = "Cannot sync with Scryfall";
  if (settings.offline) throw new Failure(`${prefix}: DECKWRIGHT_OFFLINE is set.`);
  const scryfall = scryfallOf(settings, onProgress);
  const { url, exportedAt } = await withErrorPrefix(prefix, () => findBulkFile(scryfall));

  // If the installed catalogue cannot be opened, download a new one.
  const installed = force ? undefined : await loadCatalogue(settings.home).catch(() => undefined);
  if (installed?.origin.exportedAt === exportedAt) {
    return { ...catalogueStatus(installed), changed: false, skipped: 0, diagnostics: [] };
  }

  const content = await withErrorPrefix(prefix, () =>
    download(scryfall, url, (body) => readBulkFile(withProgress(body, onProgress))),
  );
  // The daily sync runs unattended, so a change in Scryfall's format must not empty the catalogue.
  if (content.skipped > content.builder.printingCount) {
    throw new Failure(`${prefix}: most of its records cannot be read. Deckwright may need an update.`);
  }
  return install(content, { kind: "sync", exportedAt }, settings.home, onProgress);
}

export function scryfallOf(settings: Settings, onProgress: OnProgress): Scryfall {
  return { url: settings.scryfallUrl, onRetry: (reason, waitMs) => onProgress({ step: "retrying", reason, waitMs }) };
}

async function install(
  { builder, skipped, diagnostics }: BulkContent,
  origin: Omit<CatalogueOrigin, "installedAt">,
  home: string,
  onProgress: OnProgress,
): Promise<Installation> {
  onProgress({ step: "indexing" });
  const snapshot = builder.finish({ ...origin, installedAt: new Date().toISOString() });
  await saveCatalogue(home, snapshot);
  return { ...catalogueStatus(catalogueFrom(snapshot)), changed: true, skipped, diagnostics };
}

export async function* withProgress(
  { chunks, totalBytes }: ByteStream,
  onProgress: OnProgress,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    onProgress({ step: "reading", bytes, totalBytes });
    yield chunk;
  }
}

export async function withErrorPrefix<T>(prefix: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${prefix}: ${error.message}.`, { cause: error }) : error;
  }
}

// Scryfall names its files like default-cards-20260731211028.jsonl.gz.
export function parseExportTime(fileName: string): string | null {
  const parts = /-(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\b/.exec(fileName)?.slice(1) ?? [];
  const time = Date.parse(`${parts.slice(0, 3).join("-")}T${parts.slice(3).join(":")}Z`);
  return time <= Date.now() ? new Date(time).toISOString() : null;
}
