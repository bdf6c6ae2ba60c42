// How many lands a deck needs, and which of a pool's own lands it plays.
import type { CubeCard } from "../../cube/cube.ts";
import { colorsAmong } from "./lands.ts";
import { countOf, fetchedBy } from "./traits.ts";
import type { Candidate } from "./worth.ts";

/** A deck plays this many lands, and one more for each of these that its average mana value exceeds. */
const FEWEST_LANDS = 15;
const CURVE_STEPS = [2.1, 2.7, 3.9];
/** The most lands that cheap mana creatures and artifacts may replace. */
const MOST_REPLACED = 3;
/** Room is left for some basic lands, which fetchlands need. */
const LEAST_BASICS = 5;
/** The most lands that make no colour, by the number of the deck's colours. */
const MOST_COLORLESS = [4, 3, 2, 1, 0, 0];
/** A land that its list rates this highly is played even if its text does not say why. */
const GOOD_RATING = 3;

const MAKES_MANA = /^\{T\}[^:\n]{0,20}: Add (?![^\n]*Spend this mana only)/m;
const DOES_MORE =
  /destroy target|becomes? an? [^.]{0,50}creature|\bcreate |draw a card|^\{T\}: Add \{C\}\{C\}\. This|return target|deals \d damage to (?!you)|\+1\/\+1 counter|\bchannel\b|\bscry\b/im;

export function landCountFor(spells: readonly CubeCard[]): number {
  const average = spells.reduce((sum, { manaValue }) => sum + manaValue, 0) / Math.max(1, spells.length);
  const makers = spells.filter(({ manaValue, text }) => manaValue <= 2 && MAKES_MANA.test(text));
  // A Mox is as good as a land, and three other cheap sources of mana are.
  const replaced = makers.reduce((thirds, { manaValue }) => thirds + (manaValue === 0 ? 3 : 1), 0) / 3;
  const byCurve = FEWEST_LANDS + CURVE_STEPS.filter((step) => average > step).length;
  return byCurve - Math.min(MOST_REPLACED, Math.floor(replaced));
}

/** Chooses the lands that are better than basics in a deck of `colors` with `count` lands. `lands` is sorted best first. */
export function chooseLands(lands: readonly Candidate[], colors: number, count: number): Candidate[] {
  const usable = lands.filter(({ traits, copy }) => countOf(traits.colors & colors) >= 2 || fetchedBy(copy.card));
  const made = colorsAmong(usable.map(({ copy }) => copy.card)).map((each) => countOf(each & colors));
  // A land that fetches one of the deck's colours is no worse than a basic, unless it fetches it tapped.
  const fixing = usable.filter(
    ({ copy }, at) => (made[at] as number) >= 2 || (made[at] === 1 && !/\btapped\b/.test(copy.card.text)),
  );
  const useful = lands.filter((land) => !usable.includes(land) && isUseful(land));
  const colored = useful.filter(({ traits }) => countOf(traits.colors) === 1 && traits.colors & colors);
  const colorless = useful
    .filter(({ traits, copy: { card } }) => traits.colors === 0 && (card.rating !== null || MAKES_MANA.test(card.text)))
    .slice(0, MOST_COLORLESS[countOf(colors)]);
  return [...fixing, ...colored, ...colorless].slice(0, count - LEAST_BASICS);
}

function isUseful({ copy: { card } }: Candidate): boolean {
  return card.rating === null ? DOES_MORE.test(card.text) : card.rating >= GOOD_RATING;
}
