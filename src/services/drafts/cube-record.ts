// What a finished table tells the saved cube that it was opened from.
import { summarySteps } from "../../core/draft/cube-summary.ts";
import type { Draft } from "../../core/draft/draft.ts";
import type { FinishedDraft } from "../cubes/drafts.ts";
import { stringifyInTurns } from "../event-loop/json-in-turns.ts";
import { runSteps } from "../event-loop/turns.ts";
import { startingBuild } from "./results.ts";
import { isLogOpen, statusOf, type Table } from "./table.ts";

/** The decks of the seats that have built none. They are kept, since every move of a card changes the table. */
const startingDecks = new WeakMap<Draft, number[][]>();

/** Returns undefined unless the table is finished and has news for a saved cube. Call it before the transaction. */
export async function cubeRecordOf(before: Table | undefined, table: Table): Promise<FinishedDraft | undefined> {
  const { id, cubeId, name, draft, players } = table;
  if (!cubeId || !draft || statusOf(table) !== "finished") return undefined;
  const isSame =
    before?.draft === draft &&
    before.players === players &&
    before.name === name &&
    isLogOpen(before) === isLogOpen(table);
  if (isSame) return undefined;
  const decks = startingDecks.get(draft) ?? [];
  startingDecks.set(draft, decks);
  for (const [seat, { build }] of players.entries())
    if (!build) decks[seat] ??= (await startingBuild(table, seat)).main;
  const drafters = players.map(({ name, identity, isBot, build }, seat) => ({
    name,
    isBot: isBot || !identity,
    main: build?.main ?? decks[seat] ?? [],
  }));
  const content = await stringifyInTurns(await runSteps(summarySteps(draft, drafters)));
  return { draftId: id, cubeId, name, isOpen: Number(isLogOpen(table)), content };
}
