import { setImmediate } from "node:timers/promises";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { indexOf } from "../../core/search/engine/card-index.ts";
import { TURN_MS, takeTurn } from "../event-loop/turns.ts";

const TURN_OVER = Symbol("turn over");

/**
 * Asks something of the search engine on this thread. While an index that it needs is being built, other requests get
 * their turns, and `ask` is called again after each.
 */
export async function inTurns<Answer>(catalogue: Catalogue, ask: () => Answer): Promise<Answer> {
  const index = indexOf(catalogue);
  for (;;) {
    const end = performance.now() + TURN_MS;
    index.betweenSteps = () => {
      if (performance.now() > end) throw TURN_OVER;
    };
    try {
      return ask();
    } catch (error) {
      if (error !== TURN_OVER) throw error;
    } finally {
      index.betweenSteps = undefined;
    }
    await setImmediate();
    await takeTurn();
  }
}
