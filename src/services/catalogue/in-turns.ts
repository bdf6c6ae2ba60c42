import { setImmediate } from "node:timers/promises";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { indexOf } from "../../core/search/engine/card-index.ts";
import { TURN_MS, takeTurn } from "../event-loop/turns.ts";

const TURN_OVER = Symbol("turn over");

/**
 * Runs a search on this thread. If an index must be built first, the build yields to the event loop at intervals, and
 * `query` is called again after each one.
 */
export async function inTurns<Answer>(catalogue: Catalogue, query: () => Answer): Promise<Answer> {
  const index = indexOf(catalogue);
  for (;;) {
    const end = performance.now() + TURN_MS;
    index.betweenSteps = () => {
      if (performance.now() > end) throw TURN_OVER;
    };
    try {
      return query();
    } catch (error) {
      if (error !== TURN_OVER) throw error;
    } finally {
      index.betweenSteps = undefined;
    }
    await setImmediate();
    await takeTurn();
  }
}
