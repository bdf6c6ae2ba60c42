import type { Catalogue } from "../../core/cards/catalogue.ts";
import { indexOf } from "../../core/search/engine/card-index.ts";
import { newTurnTimer } from "../event-loop/turns.ts";

const TURN_OVER = Symbol("turn over");

/**
 * Runs a search on this thread. If an index must be built first, the build yields to the event loop at intervals, and
 * `query` is called again after each one.
 */
export async function inTurns<Answer>(catalogue: Catalogue, query: () => Answer): Promise<Answer> {
  const index = indexOf(catalogue);
  const turnTimer = newTurnTimer();
  for (;;) {
    index.betweenSteps = () => {
      if (turnTimer.isTurnOver()) throw TURN_OVER;
    };
    try {
      return query();
    } catch (error) {
      if (error !== TURN_OVER) throw error;
    } finally {
      index.betweenSteps = undefined;
    }
    await turnTimer.nextTurn();
  }
}
