// Stores a cube's list in compressed pieces. No turn of the event loop handles more than a few of them, a clone shares
// its original's, and a new version adds only those that changed.
import { createHash, randomBytes } from "node:crypto";
import { StringDecoder } from "node:string_decoder";
import { deflateSync, inflateSync } from "node:zlib";
import { transact } from "../../adapters/store/engine.ts";
import {
  addCubePieces,
  deleteUnusedPieces,
  hashesFrom,
  insertPiece,
  type PieceRow,
  selectPieces,
  storedSizes,
} from "../../adapters/store/list-pieces.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { Refusal } from "../refusal.ts";

/** A longer list has larger pieces, so that the hashes that each version stores stay few. */
const PIECE_BYTES = { short: 4 * 1024, long: 32 * 1024 };
const LONG_LIST_BYTES = 128 * 1024;
const PIECES_PER_QUERY = 8;
const SWEPT_PIECES = 256;
const LINE_FEED = 10;

export interface SplitList {
  /** The hashes of the pieces, in order, separated by spaces. */
  pieces: string;
  rows: PieceRow[];
}

const hashesIn = (pieces: string): string[] => (pieces === "" ? [] : pieces.split(" "));

/** Splits and compresses a list. This grows with the list, so call it in a job. */
export function splitList(list: string): SplitList {
  const rows = [...cut(Buffer.from(list))].map((piece): PieceRow => {
    const content = deflateSync(piece).toString("base64");
    return { hash: createHash("sha256").update(piece).digest("base64url"), bytes: content.length, content };
  });
  return { pieces: rows.map(({ hash }) => hash).join(" "), rows };
}

/** Cuts after lines that their own text chooses, so that adding or removing a line leaves the other cuts in place. */
function* cut(bytes: Buffer): Generator<Buffer> {
  const usual = bytes.length > LONG_LIST_BYTES ? PIECE_BYTES.long : PIECE_BYTES.short;
  let [start, lineStart, lineHash] = [0, 0, 0];
  for (let end = 1; end <= bytes.length; end++) {
    const byte = bytes[end - 1] as number;
    lineHash = Math.imul(lineHash ^ byte, 0x01000193);
    const isChosen = byte === LINE_FEED && (lineHash >>> 8) % usual < end - lineStart;
    if ((isChosen && end - start >= usual / 4) || end - start >= usual * 4 || end === bytes.length) {
      yield bytes.subarray(start, end);
      start = end;
    }
    if (byte === LINE_FEED) [lineStart, lineHash] = [end, 0];
  }
}

/** Writes a list's pieces in short turns, and then calls `save`. If that does not use them, they are deleted again. */
export async function withPieces<Result>(
  db: Database,
  rows: readonly PieceRow[],
  save: () => Promise<Result>,
): Promise<Result> {
  const stored = await storedSizes(
    db,
    rows.map(({ hash }) => hash),
  );
  const missing = rows.filter(({ hash }) => !stored.has(hash));
  const written: string[] = [];
  const turnTimer = newTurnTimer();
  try {
    for (let at = 0; at < missing.length; at += PIECES_PER_QUERY) {
      await turnTimer.pause();
      const some = missing.slice(at, at + PIECES_PER_QUERY);
      await transact(db, async (db) => {
        for (const row of some) await insertPiece(db, row);
      });
      written.push(...some.map(({ hash }) => hash));
    }
    return await save();
  } finally {
    // The save's own outcome matters more, and the sweep deletes whatever is left here.
    await dropPieces(db, written).catch(() => {});
  }
}

/**
 * Makes a cube a user of a list's pieces, and returns the bytes that this adds to the cube. Call it in the transaction
 * that saves the cube. `rows` stand in for any piece that was deleted as unused a moment ago.
 */
export async function usePieces(db: Database, cubeId: string, { pieces, rows }: SplitList): Promise<number> {
  const hashes = [...new Set(hashesIn(pieces))];
  const sizes = await storedSizes(db, hashes);
  for (const row of rows) {
    if (sizes.has(row.hash)) continue;
    await insertPiece(db, row);
    sizes.set(row.hash, row.bytes);
  }
  if (sizes.size < hashes.length) throw listIsGone();
  return (await addCubePieces(db, cubeId, hashes)).reduce((sum, hash) => sum + (sizes.get(hash) ?? 0), 0);
}

/** Yields a stored list's text, a piece at a time. Never call it inside a transaction. */
export async function* listTexts(db: Database, pieces: string): AsyncGenerator<string> {
  const hashes = hashesIn(pieces);
  // A piece may end in the middle of a character.
  const decoder = new StringDecoder();
  const turnTimer = newTurnTimer();
  for (let at = 0; at < hashes.length; at += PIECES_PER_QUERY) {
    const some = hashes.slice(at, at + PIECES_PER_QUERY);
    const contents = await selectPieces(db, some);
    for (const hash of some) {
      const content = contents.get(hash);
      if (content === undefined) throw listIsGone();
      await turnTimer.pause();
      yield decoder.write(inflateSync(Buffer.from(content, "base64")));
    }
  }
}

export async function loadList(db: Database, pieces: string): Promise<string> {
  let list = "";
  for await (const text of listTexts(db, pieces)) list += text;
  return list;
}

/** Deletes those of these pieces that no cube uses, in short turns. */
export async function dropPieces(db: Database, hashes: readonly string[]): Promise<void> {
  const turnTimer = newTurnTimer();
  for (let at = 0; at < hashes.length; at += 4 * PIECES_PER_QUERY) {
    await turnTimer.pause();
    await transact(db, (db) => deleteUnusedPieces(db, hashes.slice(at, at + 4 * PIECES_PER_QUERY)));
  }
}

/** Checks a random stretch of the pieces for any that a killed process left unused. */
export async function sweepPieces(db: Database): Promise<void> {
  const stretch = await hashesFrom(db, randomBytes(6).toString("base64url"), SWEPT_PIECES);
  const wrapped = await hashesFrom(db, "", SWEPT_PIECES - stretch.length);
  await dropPieces(db, [...stretch, ...wrapped]);
}

function listIsGone(): Refusal {
  return new Refusal("missing", "Cube not found");
}
