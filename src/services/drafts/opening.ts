// Opens a table from a saved, pasted or example cube, or from the boosters of real sets.

import { usageOf } from "../../adapters/store/drafts.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Cube } from "../../core/cube/cube.ts";
import type { SetChoice } from "../../core/cube/from-set.ts";
import { counted, listed, quoted } from "../../core/text/words.ts";
import type { User } from "../accounts/users.ts";
import { listOfSets } from "../catalogue/booster.ts";
import type { ServiceContext } from "../context.ts";
import { viewCube } from "../cubes/cubes.ts";
import { keepDraft } from "../cubes/drafts.ts";
import { newGate } from "../event-loop/gates.ts";
import { parseInTurns } from "../event-loop/json-in-turns.ts";
import { listExamples } from "../examples.ts";
import { invalid, Refusal } from "../refusal.ts";
import { digest, newToken } from "../tokens.ts";
import { playBotBatch } from "./bot-turns.ts";
import { cubeRecordOf } from "./cube-record.ts";
import { freezeForTable } from "./jobs.ts";
import { checkSettings, startTable } from "./lobby.ts";
import { GUEST_DAYS, recordOf, storeNewTable } from "./storage.ts";
import { compressCube } from "./stored-cube.ts";
import { identityOf, type Table, type TableSettings } from "./table.ts";

/** These limits apply to each account, and to all the guests at one IP address together. */
const MAX_TABLES = 200;
const MAX_CUBE_MEGABYTES = 200;

/**
 * Even a short list can make a cube of 8 MB, so few tables open at once. Lists longer than this have their own queue.
 */
const LONG_LIST = 100_000;
const openings = { everyday: newGate(2, 200), long: newGate(1, 8) };

/** A request to open a table. It must have exactly one of `cubeId`, `example`, `list` and `boosters`. */
export interface OpenTableRequest extends Partial<TableSettings> {
  cubeId?: string;
  example?: string;
  list?: string;
  boosters?: SetChoice;
  name?: string;
  /** If given, the host takes a seat under this name. */
  player?: string;
  start?: boolean;
}

interface Opener {
  user?: User;
  address: string;
  /** The user whose private cubes may be read. */
  cubeReader?: User;
  /** Whether sign-up is open. If it is closed, guests may not open tables either. */
  isSignUpOpen: boolean;
}

interface OpenedTable {
  id: string;
  /** The host's token. Only its hash is stored. */
  token: string;
  /** Omitted if the bots have more picks to make, so that the table takes no memory while they are queued. */
  table?: Table;
}

export async function openTable(
  context: ServiceContext,
  opener: Opener,
  opening: OpenTableRequest,
): Promise<OpenedTable> {
  if (!opener.user && !opener.isSignUpOpen)
    throw new Refusal("unauthenticated", "Sign in to open a table. Guests can only join one here.");
  const source = await sourceOf(context, opener.cubeReader, opening);
  const gate = source.list.length > LONG_LIST ? openings.long : openings.everyday;
  // Sealed usually has six packs, but a Jumpstart deck is two.
  const usual = source.packs && opening.mode === "sealed" && { packs: source.packs };
  return gate.run(1, () => openFrom(source, context, opener, { ...usual, ...opening }));
}

async function openFrom(
  source: { name?: string; list: string },
  { db, catalogue, runJob }: ServiceContext,
  { user, address }: Opener,
  { cubeId, example, list, boosters, name, player, start, ...chosen }: OpenTableRequest,
): Promise<OpenedTable> {
  const { mode = "booster", timerSeconds = null, shuffleSeats = true } = chosen;
  const { frozen, seats } = await runJob(freezeForTable, source.list, catalogue, { ...chosen, mode });
  const cube = (await parseInTurns(frozen)) as Cube;
  const token = newToken("dst");
  const host = identityOf(token, user);
  const lobby: Table = {
    id: newToken("dr"),
    name: name ?? source.name ?? (cube.settings.name?.replace(/[\p{Cc}\p{Cs}]/gu, "").slice(0, 200) || "Cube draft"),
    version: 1,
    cube,
    cubeBytes: frozen.length,
    logBytes: 0,
    host,
    cubeId,
    settings: { ...chosen, mode, seats, timerSeconds, shuffleSeats },
    players: player === undefined ? [] : [{ name: player, identity: host, isBot: false }],
    isPaused: false,
  };
  const table = start
    ? await playBotBatch(await startTable(lobby, { token }, runJob))
    : await checkSettings(lobby, runJob);
  const record = await recordOf(undefined, table);
  const forCube = await cubeRecordOf(undefined, table);
  const storedCube = await compressCube(frozen);

  const opener = user?.id ?? digest(address);
  await transact(db, async (db) => {
    const { tables, bytes } = await usageOf(db, opener);
    if (tables >= MAX_TABLES || bytes + frozen.length > MAX_CUBE_MEGABYTES * 2 ** 20) {
      const advice = user ? "Delete one first." : `Sign in, or delete one; they also go after ${GUEST_DAYS} idle days.`;
      const limit = `${counted(MAX_TABLES, "table")} with ${MAX_CUBE_MEGABYTES} MB of cubes`;
      throw new Refusal(
        "conflict",
        `${user ? "An account" : "Guests at one address"} may keep at most ${limit}. ${advice}`,
      );
    }
    await storeNewTable(db, table, opener, storedCube, record);
    if (forCube) await keepDraft(db, forCube, true);
  });
  return { id: table.id, token, table: table.nextBot === undefined ? table : undefined };
}

async function sourceOf(
  { db, catalogue, runJob }: ServiceContext,
  user: User | undefined,
  opening: OpenTableRequest,
): Promise<{ name?: string; list: string; packs?: number }> {
  const { cubeId, example, list, boosters } = opening;
  if ([cubeId, example, list, boosters].filter((source) => source !== undefined).length !== 1) {
    throw invalid([{ path: [], message: "Give one of cubeId, example, list and boosters." }], "body");
  }
  if (list !== undefined) return { list };
  if (boosters !== undefined) return runJob(listOfSets, boosters, catalogue);
  if (cubeId !== undefined) return viewCube(db, user, cubeId);
  const all = await listExamples("cubes");
  const found = all.find(({ id }) => id === example);
  if (found) return found;
  const ids = all.map(({ id }) => id);
  throw invalid([{ path: ["example"], message: `There is no ${quoted(example ?? "")}. Use ${listed(ids, "or")}.` }]);
}
