export type { Board } from "./board.ts";
export { type Bot, newBot } from "./bots/bot.ts";
export { type Build, buildDeck } from "./bots/build.ts";
export { rankPack, scoreCards } from "./bots/rank.ts";
export {
  type Action,
  type Copy,
  type Deal,
  type Draft,
  type DraftOptions,
  IllegalAction,
  type LogEntry,
  type Prompt,
} from "./draft.ts";
export { apply, isOver, replay, startDraft } from "./engine.ts";
export { notesOn } from "./modes/booster/effects/registry.ts";
export { simulate } from "./simulate.ts";
export { type View, view } from "./view.ts";
