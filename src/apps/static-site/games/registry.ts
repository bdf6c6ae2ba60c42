import type { Game } from "../game.ts";
import { fab } from "./fab.tsx";
import { gwent } from "./gwent.tsx";
import { keyforge } from "./keyforge/keyforge.tsx";
import { mtg } from "./mtg/mtg.tsx";

/** The games, in the order that the front page shows them. */
export const GAMES: readonly Game[] = [mtg, keyforge, gwent, fab];
