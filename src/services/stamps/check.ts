// Verifies a stamp's signature, and compares a deck list with the list on the stamp.
import { z } from "zod";
import { changesSince } from "../../core/budget/since.ts";
import { priceCaveat, type Stamp, stampSchema } from "../../core/budget/stamp.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import type { DeckChange } from "../../core/decks/analysis/diff.ts";
import { readDeck } from "../../core/decks/read.ts";
import { textOf } from "../../core/text/input.ts";
import { exceededJsonLimit } from "../../core/text/json-bounds.ts";
import { counted } from "../../core/text/words.ts";
import { refuseErrors } from "../refusal.ts";
import { isSignedBy, type PublicKey } from "./signing.ts";

export const MAX_STAMP_FILE_BYTES = 1024 * 1024;

export interface StampCheck {
  /** True if the stamp is genuine and the list, if one was given, matches it. */
  valid: boolean;
  genuine: boolean;
  message: string;
  /** Null unless the stamp is genuine. */
  stamp: Stamp | null;
  caveat: string | null;
  /** Null unless a list was compared. */
  changes: DeckChange[] | null;
}

const signatureFields = z.looseObject({ signature: z.string(), keyId: z.string() });

export function checkStamp(
  file: string | Uint8Array,
  key: PublicKey,
  list: string | Uint8Array | undefined,
  catalogue: Catalogue,
): StampCheck {
  const stamp = verifyStampFile(file, key);
  if (typeof stamp === "string") {
    return { valid: false, genuine: false, message: stamp, stamp: null, caveat: null, changes: null };
  }
  const changes = list === undefined ? null : compareList(stamp, list, catalogue);
  const subject = stamp.approved ? "The stamp" : "The stamp, which records a rejection,";
  const message = `${subject} is genuine${changes ? describeChanges(changes) : ""}.`;
  return { valid: !changes?.length, genuine: true, message, stamp, caveat: priceCaveat(stamp), changes };
}

/** Compares a list with a stamp's. A list with an unreadable line is refused, because that line could hide any card. */
export function compareList(stamp: Stamp, list: string | Uint8Array, catalogue: Catalogue): DeckChange[] {
  const { value: deck, diagnostics } = readDeck(list, catalogue, { printings: false });
  refuseErrors(diagnostics);
  return changesSince(stamp, deck, catalogue);
}

/** Returns the verified stamp, or a message that says why the file is not a genuine stamp. */
function verifyStampFile(file: string | Uint8Array, key: PublicKey): Stamp | string {
  if (file.length > MAX_STAMP_FILE_BYTES) return "This is not a stamp: a stamp's file is at most 1 MB.";
  try {
    const text = textOf(file) ?? "";
    const excess = exceededJsonLimit(text);
    if (excess) return `This is not a stamp: a stamp's JSON may ${excess}.`;
    const json: unknown = JSON.parse(text);
    const { signature, keyId } = signatureFields.parse(json);
    // Verify the raw JSON, because the schema's output could drop a field that was added after signing.
    if (
      isSignedBy(key, { ...(json as object), signature }) &&
      countFields(text) === countFields(JSON.stringify(json))
    ) {
      return stampSchema.safeParse(json).data ?? "The stamp is from a newer release of Deckwright. Upgrade to read it.";
    }
    return keyId === key.keyId
      ? "The stamp was changed after it was signed."
      : `The stamp was not signed with key ${key.keyId}. If another site made it, check it with that site's public key.`;
  } catch {
    return "This is not a stamp, or it is damaged. Download the stamp's JSON file again.";
  }
}

// Counts fields to detect duplicates. JSON.parse keeps the last duplicate, while a person might believe the first.
function countFields(json: string): number {
  return json.replace(/"(?:[^"\\]|\\.)*"|[^:]/g, "").length;
}

function describeChanges({ length }: readonly DeckChange[]): string {
  return length === 0
    ? ", and the list is the one on it"
    : `, but the list has ${counted(length, "difference")} from it`;
}
