import type { DraftEffect, PLAIN_EFFECTS } from "../cube.ts";

type Named = (typeof PLAIN_EFFECTS)[number] | "AddBooster";

/** The Conspiracy cards, which have their effects without a list declaring them. */
const EFFECTS = new Map<string, Named[]>([
  ["Aether Searcher", ["Reveal", "AetherSearcher"]],
  ["Agent of Acquisitions", ["FaceUp", "AgentOfAcquisitions"]],
  ["Animus of Predation", ["FaceUp", "RemoveDraftCard", "TrackRemovedCardsNames"]],
  ["Archdemon of Paliano", ["FaceUp", "ArchdemonOfPaliano"]],
  ["Canal Dredger", ["FaceUp", "CanalDredger"]],
  ["Cogwork Grinder", ["FaceUp", "RemoveDraftCard", "CogworkGrinder"]],
  ["Cogwork Librarian", ["FaceUp", "CogworkLibrarian"]],
  ["Cogwork Spy", ["Reveal"]],
  ["Cogwork Tracker", ["Reveal", "NotePassingPlayer"]],
  ["Custodi Peacekeeper", ["Reveal", "NoteDraftedCards"]],
  ["Deal Broker", ["FaceUp"]],
  ["Garbage Fire", ["Reveal", "NoteDraftedCards"]],
  ["Illusionary Informant", ["FaceUp"]],
  ["Leovold's Operative", ["FaceUp", "LeovoldsOperative"]],
  ["Lore Seeker", ["Reveal", "AddBooster"]],
  ["Lurking Automaton", ["Reveal", "NoteDraftedCards"]],
  ["Noble Banneret", ["FaceUp", "NoteCreatureName"]],
  ["Paliano Vanguard", ["FaceUp", "NoteCreatureTypes"]],
  ["Paliano, the High City", ["Reveal", "ChooseColors"]],
  ["Pyretic Hunter", ["Reveal", "NoteDraftedCards"]],
  ["Regicide", ["Reveal", "ChooseColors"]],
  ["Smuggler Captain", ["FaceUp", "NoteCardName"]],
  ["Spire Phantasm", ["Reveal"]],
  ["Whispergear Sneak", ["FaceUp"]],
]);

export function officialEffects(name: string): DraftEffect[] {
  return (EFFECTS.get(name) ?? []).map((type) => (type === "AddBooster" ? { type, layouts: [] } : { type }));
}
