// What the model is told about a card. A change here needs the model to be trained again.
import type { CubeCard } from "../../../cube/cube.ts";
import { colorNeeds, countOf, traitsOf } from "../traits.ts";
import { abilitiesOf } from "./rules-text.ts";

/** Named numbers. The weights have a row for each name that was common in training, and other names are ignored. */
export type Features = Map<string, number>;

export interface CardFeatures {
  /** Type, cost, size, and what the abilities do. */
  facts: Features;
  /** Runs of one to three words of the rules text. */
  phrases: Features;
}

const MAX_TYPES = 8;
const WORST_RANK = 30_000;

export function featuresOf(card: CubeCard): CardFeatures {
  const facts: Features = new Map();
  const phrases = new Set(card.subtypes.slice(0, MAX_TYPES).map((subtype) => `subtype ${subtype}`));
  const { colors } = traitsOf(card);
  const group = groupOf(card);
  const cost = Math.min(8, Math.floor(card.manaValue));
  const cheapness = (3 - cost) / 3;
  const flag = (...names: string[]): void => {
    for (const name of names) facts.set(name, 1);
  };

  flag("card", group, `cost ${cost}`, `${group} cost ${cost}`, `layout ${card.layout}`);
  flag(`${group} colors ${countOf(colors)}`, `symbols ${Math.min(4, colorNeeds(card).length)}`);
  flag(...card.type.split(" ", MAX_TYPES).map((type) => `type ${type}`), ...card.colors.map((each) => `is ${each}`));
  facts.set(`${group} cheapness`, cheapness);
  if (group !== "creature") flag(...card.subtypes.slice(0, MAX_TYPES).map((subtype) => `${group} ${subtype}`));
  if (card.manaCost.includes("X")) flag("costs X");
  if (/\{\w\/\w/.test(card.manaCost)) flag("hybrid");
  if (card.back) flag(`back ${groupOf(card.back)}`);
  if (card.loyalty !== null) facts.set("spare loyalty", clamp(sizeOf(card.loyalty, cost) - cost, 3) / 2);
  if (card.power !== null) {
    const [power, toughness] = [sizeOf(card.power, cost), sizeOf(card.toughness, cost)];
    flag(`power ${Math.min(power, 6)}`, `toughness ${Math.min(toughness, 6)}`);
    flag(`spare power ${clamp(power - cost, 3)}`, `spare toughness ${clamp(toughness - cost, 3)}`);
    facts.set(`${group} spare size`, clamp(power + toughness - 2 * cost, 6) / 3);
    facts.set(`${group} size for cost`, Math.min(3, (power + toughness) / (cost + 1)) - 1.4);
  }

  const front = abilitiesOf(card);
  for (const ability of [...front, ...(card.back ? abilitiesOf(card.back) : [])]) {
    const { effects, words } = ability;
    const timing = front.includes(ability) ? ability.timing : "back";
    facts.set(`${group} ${timing}`, 0.5);
    for (const effect of effects) {
      facts.set(effect, 0.7).set(`${group} ${effect}`, 0.5).set(`${timing} ${effect}`, 0.5);
      facts.set(`cheap ${effect}`, 0.7 * cheapness);
      if (effect === "flying") facts.set("flying power", Math.min(6, sizeOf(card.power, cost)) / 3);
    }
    for (let end = 1; end <= words.length; end++) {
      for (let start = Math.max(0, end - 3); start < end; start++) phrases.add(`"${words.slice(start, end).join(" ")}`);
    }
  }
  facts.set(`${group} words`, Math.log1p(front.reduce((sum, { words }) => sum + words.length, 0)) - 3);
  flag(`${group} abilities ${Math.min(4, front.length)}`);

  const share = 1 / Math.sqrt(phrases.size + 20);
  return { facts, phrases: new Map([...phrases].map((phrase) => [phrase, share])) };
}

/** A card's rarity and its popularity in Commander, which say different things in a set and in a cube. */
export function reputationOf(card: CubeCard, isCube: boolean): Features {
  const { edhrecRank } = card;
  const rarity = isCube ? "cube" : card.rarity === "special" ? "rare" : card.rarity;
  const group = groupOf(card);
  const features: Features = new Map([rarity, `${rarity} ${group}`].map((name) => [name, 1]));
  features.set(`${rarity} cheapness`, (3 - Math.min(8, card.manaValue)) / 3);
  if (isCube) features.set(`cube ${card.rarity}`, 0.5);
  if (edhrecRank === null) return features.set("unranked", 1).set(`${rarity} unranked`, 1);
  const rank = Math.min(WORST_RANK, Math.max(50, edhrecRank));
  const popularity = Math.log(8_000 / rank) / 2;
  for (const name of ["any", rarity, group]) {
    features.set(`${name} popularity`, popularity).set(`${name} obscurity`, (3 * rank) / WORST_RANK - 1);
  }
  return features;
}

/** The name of the row that holds what was learned of this very card. */
export function ownRowName({ name }: CubeCard, isCube: boolean): string {
  return `${isCube ? "cube" : "set"}: ${name}`;
}

function groupOf({ type }: { type: string }): string {
  const groups = ["land", "creature", "planeswalker", "instant", "sorcery", "artifact"];
  return groups.find((group) => type.toLowerCase().includes(group)) ?? "enchantment";
}

/** A size that varies, such as "*", is taken to be usual for the card's cost. */
function sizeOf(printed: string | null, cost: number): number {
  const size = Number(printed);
  return Number.isFinite(size) ? Math.max(0, Math.round(size)) : cost;
}

function clamp(value: number, bound: number): number {
  return Math.max(-bound, Math.min(bound, value));
}
