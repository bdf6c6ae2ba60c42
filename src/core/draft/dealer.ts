// Takes from a cube the cards that a mode asks for.
import { rngFrom, shuffle } from "../cards/random.ts";
import { type Cube, type CubeCard, copiesIn, packSizeOf } from "../cube/cube.ts";
import { makePacks } from "../cube/packs/make-packs.ts";
import type { Overrides } from "../cube/packs/order.ts";
import { LAND_TYPES } from "../decks/analysis/mana.ts";
import { Failure } from "../text/failure.ts";
import { counted, formatCount } from "../text/words.ts";
import { type DealtCard, DRAFT_LIMITS } from "./draft.ts";
import type { Supply } from "./modes/mode.ts";

type Rules = Overrides & { seed: string; players: number };

const BASICS = new Set<string>(Object.values(LAND_TYPES));
/** A single stack is stored in parts of this size, like packs. */
const STACK_PART = 15;
/** A flat list with more copies than this is opened as packs, so that it is never laid out card by card. */
const MAX_LAID_OUT = 5 * DRAFT_LIMITS.cards;

export function mostCardsIn(cube: Cube, supply: Supply, packSize: number | undefined): number {
  if (supply.from === "cards") return supply.rounds * supply.each;
  if (supply.from === "list") return Math.min(supply.most, cube.cards.length);
  return supply.count * largestPack(cube, packSize);
}

/** Deals a supply. `game` names the draft in the message of the `Failure` that is thrown if the cube is too small. */
export function dealSupply(cube: Cube, supply: Supply, rules: Rules, game: string): DealtCard[][] {
  const shuffled = (cards: DealtCard[]): DealtCard[] => shuffle(rngFrom(`${rules.seed}/stack`), cards);
  if (supply.from === "list") {
    const cards = oneOfEach(cube);
    if (cards.length < supply.least) {
      const needs = `${game} needs ${counted(supply.least, "different card")}`;
      throw new Failure(`${needs}, and the cube has ${formatCount(cards.length)}. Use fewer seats or picks.`);
    }
    const kept = shuffled(cards).slice(0, supply.most);
    return inParts(
      kept.sort((a, b) => a.card - b.card),
      STACK_PART,
    );
  }
  const isKept = ({ card }: DealtCard): boolean =>
    !supply.dropBasics || !BASICS.has((cube.cards[card] as CubeCard).name);
  if (supply.from === "cards") {
    const count = supply.rounds * supply.each;
    const cards = flatList(cube, rules)?.filter(isKept) ?? openPacksFor(cube, count, rules, isKept, game);
    if (cards.length < count) {
      const needs = `${game} needs ${counted(count, "card")}${supply.dropBasics ? " besides basic lands" : ""}`;
      throw new Failure(
        `${needs}, and the cube has ${formatCount(cards.length)}. Make it shorter, or let cards repeat.`,
      );
    }
    return inParts(shuffled(cards).slice(0, count), supply.each);
  }
  const packs = makePacks(cube, { ...rules, count: supply.count });
  if (!supply.isStack) return packs;
  const stack = packs.flat().filter(isKept).map(plain);
  if (stack.length === 0) throw new Failure(`${game} has no cards left once the basic lands are dropped.`);
  return inParts(shuffled(stack), STACK_PART);
}

function largestPack(cube: Cube, packSize: number | undefined): number {
  return packSize ?? Math.max(...cube.layouts.map(packSizeOf));
}

function plain({ card, foil, slot, sheet }: DealtCard): DealtCard {
  return { card, foil, slot, sheet };
}

function dealtFrom(cube: Cube, sheet: string, card: number): DealtCard {
  return { card, foil: (cube.cards[card] as CubeCard).foil, slot: sheet, sheet };
}

function oneOfEach(cube: Cube): DealtCard[] {
  const byName = new Map<string, DealtCard>();
  for (const sheet of cube.sheets) {
    for (const { card } of sheet.entries) {
      const { name } = cube.cards[card] as CubeCard;
      if (!byName.has(name)) byName.set(name, dealtFrom(cube, sheet.name, card));
    }
  }
  return [...byName.values()];
}

/** Every copy in a list that has no slots and no repeats. Such a list can be used to its last card, unlike packs. */
function flatList(cube: Cube, { withReplacement = cube.settings.withReplacement }: Rules): DealtCard[] | undefined {
  const [sheet] = cube.sheets;
  if (!sheet || cube.layoutSource !== "none" || withReplacement || cube.settings.refillWhenEmpty) return undefined;
  if (copiesIn(sheet.entries) > MAX_LAID_OUT) return undefined;
  return sheet.entries.flatMap(({ card, copies }) => new Array(copies).fill(dealtFrom(cube, sheet.name, card)));
}

/** Opens packs until they hold `count` cards that are kept, or until it is plain that they never will. */
function openPacksFor(
  cube: Cube,
  count: number,
  rules: Rules,
  isKept: (card: DealtCard) => boolean,
  game: string,
): DealtCard[] {
  const size = largestPack(cube, rules.packSize);
  const opened: DealtCard[][] = [];
  const cards: DealtCard[] = [];
  for (let tries = 0; cards.length < count && tries < 30; tries++) {
    const more = { count: Math.ceil((count - cards.length) / size), seed: `${rules.seed}/${tries}`, dealt: opened };
    try {
      const packs = makePacks(cube, { ...rules, ...more });
      opened.push(...packs);
      cards.push(...packs.flat().filter(isKept).map(plain));
    } catch (error) {
      throw error instanceof Failure ? new Failure(`${game} needs ${counted(count, "card")}. ${error.message}`) : error;
    }
  }
  return cards;
}

function inParts(cards: DealtCard[], size: number): DealtCard[][] {
  return Array.from({ length: Math.ceil(cards.length / size) }, (_, at) => cards.slice(at * size, (at + 1) * size));
}
