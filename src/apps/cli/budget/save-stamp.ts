import { existsSync } from "node:fs";
import { replaceFile } from "../../../adapters/store/atomic-file.ts";
import { fileErrorCause } from "../../../adapters/store/file-errors.ts";
import { readInput } from "../../../adapters/store/input-file.ts";
import type { ListVerdict } from "../../../core/budget/judge-list.ts";
import { priceCaveat } from "../../../core/budget/stamp.ts";
import type { Catalogue } from "../../../core/cards/catalogue.ts";
import { Failure } from "../../../core/text/failure.ts";
import { textOf } from "../../../core/text/input.ts";
import { runJobHere } from "../../../services/context.ts";
import { withDatabase } from "../../../services/instance.ts";
import { readSettings } from "../../../services/settings.ts";
import { MAX_STAMP_FILE_BYTES } from "../../../services/stamps/check.ts";
import { COMMAND_LINE, stampFile, stampList, stampUrl } from "../../../services/stamps/stamps.ts";
import { type Line, printMessage } from "../terminal.ts";

/**
 * Signs the verdict and saves the stamp to a file, for `verify --stamp`. Returns undefined if the list is unreadable.
 */
export async function saveStamp(
  path: string,
  list: string | Uint8Array,
  verdict: ListVerdict,
  catalogue: Catalogue,
): Promise<{ stamp: { id: string; url: string | null; caveat: string | null }; lines: Line[] } | undefined> {
  if (verdict.problems.some(({ code }) => code === "unreadable")) {
    printMessage("error", "No stamp was made, since the list cannot be read whole.");
    return undefined;
  }
  await refuseToOverwrite(path);
  const settings = readSettings();
  const stamp = await withDatabase(settings, (db) =>
    stampList({ db, catalogue, runJob: runJobHere }, COMMAND_LINE, { list }, verdict.rules),
  );
  await replaceFile(path, Buffer.from(stampFile(stamp).content)).catch((error: unknown) => {
    throw new Failure(`Cannot write ${path}: ${fileErrorCause(error)}.`);
  });
  const [url, caveat] = [stampUrl(settings, stamp.id), priceCaveat(stamp)];
  if (caveat) printMessage("warning", `${caveat} The stamp says so.`);
  const saved = `Saved stamp ${stamp.id} to ${path}.${url ? ` Its page is ${url}` : ""}`;
  return { stamp: { id: stamp.id, url, caveat }, lines: ["", saved] };
}

// In "verify --stamp deck.txt other.txt", deck.txt is the stamp's file. That easy mistake must not overwrite a deck.
async function refuseToOverwrite(path: string): Promise<void> {
  if (path === "-") throw new Failure("A stamp cannot be written to standard output. Name a file.");
  const old = existsSync(path) ? textOf(await readInput(path, MAX_STAMP_FILE_BYTES)) : "";
  if (old !== "" && !old?.includes('"deckwrightStamp"'))
    throw new Failure(`${path} exists and is not a stamp. Name another file.`);
}
