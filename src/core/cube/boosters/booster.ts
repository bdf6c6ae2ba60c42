import type { Layout } from "../cube.ts";
import type { CardPrinting } from "../list/official.ts";

export interface SetSheet {
  name: string;
  /** What goes in the sheet's header. Without it, the sheet is random. */
  settings?: Record<string, unknown>;
  cards: (CardPrinting & { copies: number })[];
}

/** One kind of booster, real or imitated, in the terms of a cube list. */
export interface SetBooster {
  code: string;
  name: string;
  isReal: boolean;
  /** How many of them a player usually gets, if that is not three. */
  packs?: number;
  notes: string[];
  layouts: Layout[];
  sheets: SetSheet[];
}
