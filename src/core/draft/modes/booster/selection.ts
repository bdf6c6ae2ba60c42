// Checks a pick against its prompt, and makes any random picks and burns.
import { shuffle } from "../../../cards/random.ts";
import { counted } from "../../../text/words.ts";
import {
  type Copy,
  IllegalAction,
  type Offer,
  type PickAction,
  type PickPrompt,
  type RecordedRandom,
} from "../../draft.ts";
import { needsOf } from "../../needs.ts";

export interface Selection {
  picked: Copy[];
  burned: Copy[];
  /** What is left to pass on. */
  rest: Copy[];
  used: Offer[];
}

export function isCreature({ card }: Pick<Copy, "card">): boolean {
  return card.type.includes("Creature");
}

export function select(
  prompt: PickPrompt,
  { picks, burns = [], use = [] }: PickAction,
  recordedRandom: RecordedRandom,
  offerFor: (card: number, effect: Offer["effect"]) => Offer | undefined,
): Selection {
  const used = use.map(
    ({ card, effect }) => offerFor(card, effect) ?? refuse(`${effect} cannot be used from that card now.`),
  );
  if (used.length > 1 && new Set(used.map(({ card, effect }) => `${card} ${effect}`)).size < used.length) {
    refuse("An effect can be used once a turn.");
  }
  const needs = needsOf(prompt, used);
  if (typeof needs === "string") refuse(needs);
  // When the whole pack is taken, naming cards only puts them first, which matters to effects that note the first pick.
  if ((picks.length !== needs.picks && !needs.takesPack) || burns.length !== needs.burns) {
    refuse(`Pick ${counted(needs.picks, "card")} and burn ${needs.burns || "none"}.`);
  }

  const rest = prompt.pack.slice();
  const take = (id: number): Copy => {
    const at = rest.findIndex((copy) => copy.id === id);
    return at < 0 ? refuse("That card is not in the pack, or is named twice.") : (rest.splice(at, 1)[0] as Copy);
  };
  const picked = picks.map(take);
  const burned = burns.map(take);
  if (needs.takesPack) picked.push(...rest.splice(0));
  if (picked[0] && used.some(({ needsCreature }) => needsCreature) && !isCreature(picked[0])) {
    refuse(`${picked[0].card.name} is not a creature, so it cannot be noted.`);
  }
  if (needs.blindPicks > 0) {
    const ids = rest.map(({ id }) => id);
    const drawn = recordedRandom((rng) => shuffle(rng, ids).slice(0, needs.blindPicks + needs.blindBurns)).map(take);
    picked.push(...drawn.splice(0, needs.blindPicks));
    burned.push(...drawn);
  }
  return { picked, burned, rest, used };
}

function refuse(message: string): never {
  throw new IllegalAction(message);
}
