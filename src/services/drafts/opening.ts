// Opening a table from a saved, pasted or example cube.
import { setImmediate } from "node:timers/promises";
import type { Cube } from "../../cube/cube.ts";
import { supplyOf } from "../../cube/supply.ts";
import { modeNamed } from "../../draft/modes/table.ts";
import { usageOf } from "../../store/drafts.ts";
import { transact } from "../../store/engine.ts";
import { counted, listed, quoted } from "../../text/words.ts";
import { viewCube } from "../cubes/cubes.ts";
import { freezeList, refusing } from "../cubes/reports.ts";
import type { Shelf } from "../decks/content.ts";
import { examples } from "../examples.ts";
import { invalid, Refusal } from "../refusal.ts";
import { digest, newToken } from "../tokens.ts";
import type { User } from "../users.ts";
import { checkSettings, startTable } from "./lobby.ts";
import { GUEST_DAYS, storeNewTable } from "./stored.ts";
import { identityOf, type Table, type TableSettings } from "./table.ts";

/** For one account, or for the guests at one address. */
const MAX_TABLES = 200;
const MAX_CUBE_MEGABYTES = 200;

const USUAL_SEATS = 8;

/** Has one of `cubeId`, `example` and `list`. */
export interface Opening extends Partial<TableSettings> {
  cubeId?: string;
  example?: string;
  list?: string;
  name?: string;
  /** Seats the host under this name. */
  player?: string;
  start?: boolean;
}

interface Opener {
  user?: User;
  address: string;
  /** Whose private cubes may be read. */
  cubeReader?: User;
  /** Where strangers may not sign up, they may not store tables either. */
  isSiteOpen: boolean;
}

/** The token is the host's, and is not stored. */
export async function openTable(
  shelf: Shelf,
  { user, address, cubeReader, isSiteOpen }: Opener,
  { cubeId, example, list, name, player, start, ...chosen }: Opening,
): Promise<{ table: Table; token: string }> {
  if (!user && !isSiteOpen)
    throw new Refusal("unauthenticated", "Sign in to open a table. Guests can only join one here.");
  const source = await sourceOf(shelf, cubeReader, { cubeId, example, list });
  const frozen = await shelf.work(freezeList, source.list, shelf.catalogue);
  const cube = JSON.parse(frozen) as Cube;
  const { mode = "booster", seats = usualSeats(cube, mode, chosen), timerSeconds = null, shuffleSeats = true } = chosen;
  const token = newToken("dst");
  const host = identityOf(token, user);
  const lobby = checkSettings({
    id: newToken("dr"),
    name: name ?? source.name ?? (cube.settings.name?.replace(/[\p{Cc}\p{Cs}]/gu, "").slice(0, 200) || "Cube draft"),
    version: 0,
    cube,
    host,
    settings: { ...chosen, mode, seats, timerSeconds, shuffleSeats },
    players: player === undefined ? [] : [{ name: player, identity: host, isBot: false }],
    isPaused: false,
  });
  const table = { ...(start ? startTable(lobby, { token }) : lobby), version: 1 };

  // Parsing a large cube and storing it each take a while, and picks need not wait for both.
  await setImmediate();
  const opener = user?.id ?? digest(address);
  await transact(shelf.db, async (db) => {
    const { tables, bytes } = await usageOf(db, opener);
    if (tables >= MAX_TABLES || bytes + frozen.length > MAX_CUBE_MEGABYTES * 2 ** 20) {
      const mend = user ? "Delete one first." : `Sign in, or delete one; they also go after ${GUEST_DAYS} idle days.`;
      const limit = `${counted(MAX_TABLES, "table")} with ${MAX_CUBE_MEGABYTES} MB of cubes`;
      throw new Refusal(
        "conflict",
        `${user ? "An account" : "Guests at one address"} may keep at most ${limit}. ${mend}`,
      );
    }
    await storeNewTable(db, table, opener, frozen);
  });
  return { table, token };
}

async function sourceOf(
  { db }: Shelf,
  user: User | undefined,
  opening: Opening,
): Promise<{ name?: string; list: string }> {
  const { cubeId, example, list } = opening;
  if ([cubeId, example, list].filter((source) => source !== undefined).length !== 1) {
    throw invalid([{ path: [], message: "Give one of cubeId, example and list." }], "body");
  }
  if (list !== undefined) return { list };
  if (cubeId !== undefined) return viewCube(db, user, cubeId);
  const all = await examples("cubes");
  const found = all.find(({ id }) => id === example);
  if (found) return found;
  const ids = all.map(({ id }) => id);
  throw invalid([{ path: ["example"], message: `There is no ${quoted(example ?? "")}. Use ${listed(ids, "or")}.` }]);
}

/** Eight, or as many as a smaller list can supply. */
function usualSeats(cube: Cube, mode: string, chosen: Partial<TableSettings>): number {
  const { usualPacks, leastSeats } = modeNamed(mode);
  const { maxPlayers } = refusing(() => supplyOf(cube, { ...chosen, packs: chosen.packs ?? usualPacks(cube) }));
  return Math.max(leastSeats, Math.min(USUAL_SEATS, maxPlayers));
}
