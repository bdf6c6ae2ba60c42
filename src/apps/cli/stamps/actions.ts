import { existsSync } from "node:fs";
import { readInput } from "../../../adapters/store/input-file.ts";
import type { Stamp } from "../../../core/budget/stamp.ts";
import {
  describeOutcome,
  describePrices,
  describeRules,
  describeTime,
  describeTotals,
} from "../../../core/budget/wording.ts";
import { Failure } from "../../../core/text/failure.ts";
import { textOf } from "../../../core/text/input.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import { withDatabase } from "../../../services/instance.ts";
import { readSettings } from "../../../services/settings.ts";
import { checkStamp, MAX_STAMP_FILE_BYTES } from "../../../services/stamps/check.ts";
import { instancePublicKey, type PublicKey, publicKeyIn } from "../../../services/stamps/signing.ts";
import { COMMAND_LINE, findStamp, stampFile, stampIdIn } from "../../../services/stamps/stamps.ts";
import { diffLines } from "../decks/view.ts";
import type { JsonOption } from "../help.ts";
import { readDeckFile } from "../input/deck-file.ts";
import { columns, EXIT, type Line, print, printJson } from "../terminal.ts";

export async function check(
  stamp: string,
  file: string | undefined,
  options: JsonOption & { key?: string },
): Promise<void> {
  if (stamp === "-" && file === "-") throw new Failure("The stamp and the list cannot both be standard input.");
  const text = await readStamp(stamp);
  const key =
    options.key === undefined ? await withDatabase(readSettings(), instancePublicKey) : await readKey(options.key);
  const result = checkStamp(
    text,
    key,
    file === undefined ? undefined : await readDeckFile(file),
    await openCatalogueLazily(),
  );
  if (!result.valid) process.exitCode = EXIT.negative;
  if (options.json) return printJson(result);
  print([
    result.valid ? { style: "green", text: `✔ ${result.message}` } : { style: "red", text: `✘ ${result.message}` },
    ...(result.changes?.length ? diffLines(result.changes) : []),
    ...(result.stamp ? ["", ...stampLines(result.stamp)] : []),
    ...(result.caveat ? [{ style: "yellow", text: result.caveat } as const] : []),
  ]);
}

export async function key({ json }: JsonOption): Promise<void> {
  const key = await withDatabase(readSettings(), instancePublicKey);
  if (json) printJson(key);
  else print([key.publicKey]);
}

/** Reads a stamp from a file or, given its id or link, from the database. */
async function readStamp(given: string): Promise<string | Uint8Array> {
  const id = existsSync(given) ? undefined : stampIdIn(given);
  if (!id) return readInput(given, MAX_STAMP_FILE_BYTES);
  return stampFile(await withDatabase(readSettings(), (db) => findStamp(db, COMMAND_LINE, id))).content;
}

async function readKey(given: string): Promise<PublicKey> {
  const key = existsSync(given)
    ? publicKeyIn(textOf(await readInput(given, MAX_STAMP_FILE_BYTES)) ?? "")
    : publicKeyIn(given);
  if (!key)
    throw new Failure('--key must be the 64 hex digits that "deckwright stamp key" prints, or a file that holds them.');
  return key;
}

function stampLines(stamp: Stamp): Line[] {
  const rows = Object.entries({
    Deck: stamp.name,
    Player: stamp.player,
    League: stamp.league?.name,
    Stamp: `${stamp.id}, made ${describeTime(stamp.stampedAt)}`,
    Cost: `${describeTotals(stamp)}. ${stamp.prices.sample ? "" : describePrices(stamp.prices)}`,
    Hash: stamp.hash,
    Rules: describeRules(stamp.rules).join(" "),
  });
  return [
    { style: stamp.approved ? "bold" : "red", text: describeOutcome(stamp) },
    ...stamp.problems.map(({ message }) => `  - ${message}`),
    ...columns(
      rows.flatMap(([label, value]) => (value ? [[label, value]] : [])),
      "ll",
    ),
  ];
}
