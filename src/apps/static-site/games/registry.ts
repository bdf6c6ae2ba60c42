import type { Game } from "../game.ts";
import { fab } from "./fab.tsx";
import { gwent } from "./gwent.tsx";
import { keyforge } from "./keyforge/keyforge.tsx";
import { mtg } from "./mtg/mtg.tsx";

/** In the order of the front page. */
export const GAMES: readonly Game[] = [mtg, keyforge, gwent, fab];
