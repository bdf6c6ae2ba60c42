import { COLORS } from "../../cards/card.ts";
import { foldName } from "../../cards/names.ts";
import { tidyLine } from "../../text/lines.ts";
import { partitionPoint } from "../../text/order.ts";
import { listed, quoted } from "../../text/words.ts";
import type { CubeCard } from "../cube.ts";
import { blankCard } from "./blank-card.ts";
import type { Wanted } from "./card-line.ts";
import type { CardPool } from "./card-pool.ts";
import { cardFields, faceFrom } from "./custom-fields.ts";
import { isLeftOut, refuse } from "./fields.ts";
import type { Findings } from "./findings.ts";
import type { Json, JsonReading } from "./json.ts";
import { colorsOfCost, manaValueOf } from "./mana-cost.ts";
import { type Official, officialCard } from "./official.ts";

const CUSTOM_SET = "custom";
const REQUIRED = ["mana_cost", "type"];

/** A custom card whose references to other cards are not resolved yet, since those cards may be defined later. */
export interface Definition {
  card: CubeCard;
  line: number;
  /** The first printing of its name, if it inherits from that. */
  parent?: CubeCard;
  related?: Json[];
  effects?: Json[];
}

export function defineCustomCards(sections: readonly JsonReading[], pool: CardPool, findings: Findings): Definition[] {
  const definitions = new Map<number, Definition>();
  for (const { json, brokenLines } of sections) {
    if (!json) continue;
    if (!json.items && brokenLines.length === 0)
      refuse(json, "The [CustomCards] section", "a list of cards in [ ]", findings);
    if (!json.items) reserveNames(json, pool);
    const items = json.items ?? [];
    for (const [at, item] of items.entries()) {
      const definition = isIntact(item, items[at + 1], brokenLines)
        ? define(item, pool, findings)
        : reserveNames(item, pool);
      if (!definition) continue;
      const { name, set, number } = definition.card;
      const twin = definitions.get(pool.findCustom({ name: tidyLine(name), set, number }) ?? -1);
      if (!twin) definitions.set(pool.addCustom(definition.card), definition);
      else {
        const fault = `${quoted(name)} is already defined on line ${twin.line}.`;
        findings.error(item.line, `${fault} Remove one, or give each its own "set" or "collector_number".`);
      }
    }
  }
  return [...definitions.values()];
}

// In broken JSON, a card is still checked if the syntax errors are elsewhere and it is not a fragment of another card.
function isIntact({ line, fields }: Json, next: Json | undefined, brokenLines: readonly number[]): boolean {
  if (brokenLines.length === 0) return true;
  const fault = brokenLines[partitionPoint(brokenLines.length, (at) => (brokenLines[at] as number) < line)];
  const isClear = fault === undefined || (next !== undefined && fault >= next.line && fault > line);
  return isClear && ["name", ...REQUIRED].every((key) => fields?.has(key));
}

// Registers the names in broken JSON, so that one syntax error does not also fail every line that uses those cards.
function reserveNames({ items = [], fields }: Json, pool: CardPool): undefined {
  const [name, set, number] = ["name", "set", "collector_number"].map((key) => fields?.get(key)?.value);
  if (typeof name === "string") {
    pool.addCustom(blankCard("custom", name, String(set ?? CUSTOM_SET).toLowerCase(), String(number ?? "")));
  }
  for (const item of [...items, ...(fields?.values() ?? [])]) reserveNames(item, pool);
}

function define(json: Json, pool: CardPool, findings: Findings): Definition | undefined {
  const fields = cardFields(json, "A custom card", findings);
  if (fields?.name === undefined) return undefined;
  const { name, mana_cost: cost, collector_number: givenNumber } = fields;

  const first = pool.cards[pool.findCustom({ name: tidyLine(name) }) ?? -1];
  const givenSet = fields.set?.toLowerCase() || undefined;
  const wanted = { name, set: givenSet ?? first?.set, number: givenNumber };
  const missing = first ? [] : REQUIRED.filter((key) => isLeftOut(json, key));
  const twin = officialTwin(wanted, pool);
  // A card that is incomplete by itself must mean the official one, whatever printing it names.
  const official = twin && (twin.isExact || missing.length > 0) ? officialCard(twin) : undefined;
  const base = official ?? first ?? blankCard("custom", name, CUSTOM_SET, "");
  if (official && !twin?.isExact) {
    findings.warn(json.line, `The catalogue lacks this printing of ${quoted(name)}, so another fills in its fields.`);
  } else if (!official && missing.length === REQUIRED.length && pool.allowUnknown) {
    findings.warn(json.line, `No card named ${quoted(name)} can fill in this one. Give it "mana_cost" and "type".`);
  } else if (!official && missing.length > 0) {
    const hint = missing.includes("mana_cost") ? ' A card with no cost has "mana_cost": "".' : "";
    findings.error(json.line, `The custom card ${quoted(name)} needs ${listed(missing.map(quoted))}.${hint}`);
  }

  const [set, number] = [givenSet ?? base.set, givenNumber ?? base.number];
  const isRecosted = cost !== undefined && cost !== base.manaCost;
  const colors = fields.colors ?? (isRecosted ? colorsOfCost(cost) : base.colors);
  const own: Partial<CubeCard> = {
    rarity: fields.rarity ?? base.rarity,
    colors: COLORS.filter((color) => colors.includes(color)),
    manaValue: isRecosted ? manaValueOf(cost) : base.manaValue,
    rating: fields.rating ?? base.rating,
    foil: fields.foil ?? base.foil,
    back: fields.back ?? base.back,
    edhrecRank: base.edhrecRank,
    effects: base.effects,
  };
  const card = Object.assign(blankCard("custom", name, set, number), faceFrom(fields, base, json, findings), own);
  const parent = official ? undefined : first;
  return { card, line: json.line, parent, related: fields.related_cards, effects: fields.draft_effects };
}

// Catalogue look-ups ignore punctuation and match back faces, but a custom card must not inherit from such a loose
// match.
function officialTwin(wanted: Wanted, pool: CardPool): Official | undefined {
  const official = pool.findOfficial(wanted);
  const names = official ? [official.card.name, official.card.faces[0].name] : [];
  return names.map(foldName).includes(foldName(wanted.name)) ? official : undefined;
}
