import type { DraftEffect } from "../../../../cube/cube.ts";
import type { Copy, Note } from "../../../draft.ts";
import { addBooster } from "./add-booster.ts";
import { addCards } from "./add-cards.ts";
import { aetherSearcher } from "./aether-searcher.ts";
import { agentOfAcquisitions } from "./agent-of-acquisitions.ts";
import { archdemonOfPaliano } from "./archdemon.ts";
import { burnAfterPicking } from "./burn-after-picking.ts";
import { canalDredger } from "./canal-dredger.ts";
import { chooseColors } from "./choose-colors.ts";
import { cogworkLibrarian } from "./cogwork-librarian.ts";
import type { Effect } from "./effect.ts";
import { faceUp } from "./face-up.ts";
import { leovoldsOperative } from "./leovolds-operative.ts";
import { noteDraftedCards } from "./note-drafted-cards.ts";
import { notePassingPlayer } from "./note-passing-player.ts";
import { noteCardName, noteCreatureName, noteCreatureTypes } from "./noting.ts";
import { removeDraftCard } from "./remove-draft-card.ts";
import { reveal } from "./reveal.ts";
import { cogworkGrinder, trackRemovedCardsNames, trackRemovedCardsSubtypes } from "./tracking.ts";

export const EFFECTS: Record<DraftEffect["type"], Effect> = {
  FaceUp: faceUp,
  Reveal: reveal,
  NotePassingPlayer: notePassingPlayer,
  NoteDraftedCards: noteDraftedCards,
  ChooseColors: chooseColors,
  AetherSearcher: aetherSearcher,
  CanalDredger: canalDredger,
  ArchdemonOfPaliano: archdemonOfPaliano,
  AddBooster: addBooster,
  AddCards: addCards,
  BurnAfterPicking: burnAfterPicking,
  CogworkLibrarian: cogworkLibrarian,
  LeovoldsOperative: leovoldsOperative,
  AgentOfAcquisitions: agentOfAcquisitions,
  NoteCardName: noteCardName,
  NoteCreatureName: noteCreatureName,
  NoteCreatureTypes: noteCreatureTypes,
  RemoveDraftCard: removeDraftCard,
  TrackRemovedCardsNames: trackRemovedCardsNames,
  TrackRemovedCardsSubtypes: trackRemovedCardsSubtypes,
  CogworkGrinder: cogworkGrinder,
};

/** Returns all the notes that a card's owner can read on it. */
export function notesOn({ card, marks }: Copy): Note[] {
  const { notes = [], removed } = marks ?? {};
  return [...notes, ...(removed ? card.effects.flatMap(({ type }) => EFFECTS[type].tracks?.(removed) ?? []) : [])];
}
