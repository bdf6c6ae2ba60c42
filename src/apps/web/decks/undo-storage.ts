// Keeps a deck's undo and redo steps in the tab's storage, so that they survive a reload.
import { entryKey } from "../../../core/decks/merge.ts";
import { readStorage, writeStorage } from "../ui/storage.ts";
import type { Step, UndoHistory } from "./editor.ts";

const MAX_STEPS = 50;
/** Unsaved lists share the tab's storage, so a history that is longer than this is not kept. */
const MAX_CHARACTERS = 300_000;

const keyOf = (id: string): string => `undo.${id}`;
const shortened = new WeakMap<Step, Step>();

export function readUndoHistory(id: string): UndoHistory | undefined {
  return JSON.parse(readStorage("sessionStorage", keyOf(id)) ?? "null") ?? undefined;
}

export function storeUndoHistory(id: string, { undo, redo }: UndoHistory): void {
  const latest = (steps: Step[]): Step[] => steps.slice(-MAX_STEPS).map(shorten);
  const json = JSON.stringify({ undo: latest(undo), redo: latest(redo) });
  // An older history would undo the wrong steps, so it goes even if the new one cannot be stored.
  if (json.length > MAX_CHARACTERS || !writeStorage("sessionStorage", keyOf(id), json))
    writeStorage("sessionStorage", keyOf(id));
}

/** Leaves out the cards and notes that a step did not change. It undoes just as the whole step does. */
function shorten(step: Step): Step {
  const lineOf = (card: Step["after"]["cards"][number]): string => `${card.count} ${entryKey(card)}`;
  const changed = (side: Step["after"], other: Step["after"]): Step["after"] => {
    const others = new Set(other.cards.map(lineOf));
    const description = side.description === other.description ? null : side.description;
    return { ...side, description, cards: side.cards.filter((card) => !others.has(lineOf(card))) };
  };
  const short = shortened.get(step) ?? {
    before: changed(step.before, step.after),
    after: changed(step.after, step.before),
  };
  shortened.set(step, short);
  return short;
}
