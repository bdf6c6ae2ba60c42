// The content folder of a static site, with the settings, cache and fetcher that each game needs to read its decks.

import { type PoliteFetch, politeFetch } from "../../adapters/sources/polite-fetch.ts";
import { type ContentFile, listContent } from "../../adapters/store/content-folder.ts";
import { type FetchCache, fetchCache } from "../../adapters/store/fetch-cache.ts";
import { fileErrorCause } from "../../adapters/store/file-errors.ts";
import { readInput } from "../../adapters/store/input-file.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { DECK_LIMITS } from "../../core/decks/limits.ts";
import { type Diagnostic, errorAt, hasErrors, type Reading, warningAt } from "../../core/text/diagnostic.ts";
import { Failure } from "../../core/text/failure.ts";
import type { Settings } from "../settings.ts";

/** A warning or error from a build. `file` is absent if it concerns the whole build. */
export type Finding = Diagnostic & { file?: string };

export interface SiteContentOptions {
  settings: Settings;
  catalogue: Catalogue;
  /** Fetches data again even if it is already cached. */
  refresh?: boolean;
  onFinding(finding: Finding): void;
  onProgress?(message: string): void;
}

export interface SiteContent extends SiteContentOptions {
  files: readonly ContentFile[];
  cache: FetchCache;
  fetch: PoliteFetch;
}

export async function openSiteContent(folder: string, options: SiteContentOptions): Promise<SiteContent> {
  const { files, unreadable } = await listContent(folder);
  for (const { path, cause } of unreadable) {
    options.onFinding({ ...warningAt(0, `This is left out, as ${cause}.`), file: path });
  }
  return { ...options, files, cache: fetchCache(options.settings.home), fetch: politeFetch(options.settings.offline) };
}

export function report({ onFinding }: SiteContent, file: ContentFile, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics.toSorted((a, b) => a.line - b.line))
    onFinding({ ...diagnostic, file: file.path });
}

/** Reads a content file. If that fails, it reports an error and returns undefined. */
export async function readContentFile(
  content: SiteContent,
  file: ContentFile,
  limit: number = DECK_LIMITS.bytes,
): Promise<Uint8Array | undefined> {
  try {
    return await readInput(file.path, limit);
  } catch (error) {
    const cause = fileErrorCause(error instanceof Failure ? error.cause : error);
    report(content, file, [errorAt(0, `This cannot be read: ${cause}.`)]);
    return undefined;
  }
}

/** Reads every file with the extension. A file with an error is skipped, since a partial deck would look complete. */
export async function readLists<List extends { name: string }>(
  content: SiteContent,
  extension: RegExp,
  read: (bytes: Uint8Array) => Reading<List>,
): Promise<{ file: ContentFile; list: List }[]> {
  const lists = [];
  for (const file of content.files.filter(({ name }) => extension.test(name))) {
    const bytes = await readContentFile(content, file);
    if (!bytes) continue;
    const { value, diagnostics } = read(bytes);
    report(content, file, diagnostics);
    if (!hasErrors(diagnostics)) lists.push({ file, list: { ...value, name: value.name || nameFromFile(file) } });
  }
  return lists;
}

/** Derives a deck's name from its file name, for files that do not give one. */
export function nameFromFile({ name }: ContentFile): string {
  return (
    name
      .replace(/\.[^.]+$/, "")
      .replaceAll("_", " ")
      .trim() || name
  );
}
