// Deals a table's packs: on this thread for a typical draft, and on a worker thread for a large one.
import { dealSizeOf } from "../../core/draft/deal.ts";
import type { Deal, Draft, DraftOptions } from "../../core/draft/draft.ts";
import { replay, startDraft } from "../../core/draft/engine.ts";
import type { RunJob } from "../context.ts";
import { refuseOnFailure } from "../cubes/reports.ts";
import { newGate } from "../event-loop/gates.ts";
import { parseInTurns, stringifyInTurns } from "../event-loop/json-in-turns.ts";
import { dealJson } from "./jobs.ts";
import type { Table } from "./table.ts";

const MAIN_THREAD_LIMITS = { cubeBytes: 1024 * 1024, cards: 1_000 };

const largeDeals = newGate(1);

/** Deals the packs and starts a draft. Throws a `Refusal` if the cube cannot be dealt with these options. */
export async function dealDraft(
  { cube, cubeBytes }: Table,
  options: DraftOptions & { mode: string; seed: string },
  runJob: RunJob,
): Promise<Draft> {
  const cards = refuseOnFailure(() => dealSizeOf(cube, options));
  if (cubeBytes <= MAIN_THREAD_LIMITS.cubeBytes && cards <= MAIN_THREAD_LIMITS.cards)
    return refuseOnFailure(() => startDraft(cube, options));
  return largeDeals.run(1, async () => {
    const deal = await parseInTurns(await runJob(dealJson, await stringifyInTurns(cube), options));
    return replay(cube, deal as Deal, []);
  });
}
