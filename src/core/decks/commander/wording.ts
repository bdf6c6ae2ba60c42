// Sentences about a Commander deck, shared by every interface.

import type { Bracket, BracketReason } from "./bracket.ts";
import type { DeckCombo, DeckCombos } from "./combos.ts";

/** "Bracket 3 (Upgraded) or higher". */
export function describeBracket({ lowest, name }: Pick<Bracket, "lowest" | "name">): string {
  return `Bracket ${lowest} (${name}) or higher`;
}

/** "1 Game Changer: Rhystic Study. Allowed from bracket 3." */
export function describeReason({ bracket, message }: Pick<BracketReason, "bracket" | "message">): string {
  return `${message} Allowed from bracket ${bracket}.`;
}

export const COMBO_CREDIT = "Combos come from Commander Spellbook.";

const RESULTS_NAMED = 3;

type AnyCombo = DeckCombo & { missing?: string };

/** The deck's combos under their headings. A heading with no combos is left out. */
export function comboSections(combos: DeckCombos | null | undefined): [title: string, combos: AnyCombo[]][] {
  if (!combos) return [];
  const { total, included, near } = combos;
  const sections: [string, AnyCombo[]][] = [
    [total > included.length ? `The most played of ${total} combos` : "Combos", included],
    ["One card away", near],
  ];
  return sections.filter(([, own]) => own.length > 0);
}

/** "Sol Ring + Tidespout Tyrant", or "Add Tidespout Tyrant to Sol Ring" if that card is missing. */
export function describeCombo({ cards, alsoNeeds, missing }: AnyCombo): string {
  const held = [...cards.filter((name) => name !== missing), ...alsoNeeds.map((kind) => `any ${kind}`)].join(" + ");
  return missing ? `Add ${missing} to ${held}` : held;
}

export function describeResults({ results }: DeckCombo): string {
  return results.slice(0, RESULTS_NAMED).join(", ");
}
