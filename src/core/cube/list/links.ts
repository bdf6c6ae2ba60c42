// The fields of custom cards that point at other things: related cards and draft effects.
import { counted, quoted } from "../../text/words.ts";
import { type Copies, copiesIn, type DraftEffect, PLAIN_EFFECTS, type Weighted } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import type { CardPool } from "./card-pool.ts";
import type { Definition } from "./custom-cards.ts";
import { face } from "./custom-fields.ts";
import { type Field, flag, listOf, objectOf, refuse, text, whole } from "./fields.ts";
import type { Findings } from "./findings.ts";
import type { Json } from "./json.ts";
import { printingsWith } from "./official.ts";

const SCRYFALL_ID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function linkCustomCards(
  definitions: readonly Definition[],
  pool: CardPool,
  layouts: Field<Weighted[]>,
  findings: Findings,
): void {
  const copies = cardReference(definitions, pool);
  const effect = effectReader(copies, layouts);
  for (const { card, parent, related, effects } of definitions) {
    card.related =
      related?.flatMap((json) => {
        const what = 'An entry of "related_cards"';
        return (json.fields ? face(json, what, findings) : copies(json, what, findings)?.card) ?? [];
      }) ?? (parent ?? card).related;
    card.effects =
      effects?.flatMap((json) => effect(json, "A draft effect", findings) ?? []) ?? (parent ?? card).effects;
  }
}

/** Reads a card line or a Scryfall id. The ids are all found in one pass over the catalogue. */
function cardReference(definitions: readonly Definition[], pool: CardPool): Field<Copies> {
  const ids = new Set<string>();
  const collect = ({ value, items, fields }: Json): void => {
    if (typeof value === "string" && SCRYFALL_ID.test(value)) ids.add(value.toLowerCase());
    for (const json of items ?? fields?.values() ?? []) collect(json);
  };
  for (const { related = [], effects = [] } of definitions) for (const json of [...related, ...effects]) collect(json);
  const printings = ids.size > 0 ? printingsWith(pool.catalogue, "id", ids) : [];
  const byId = new Map(printings.map((official) => [official.printing.id, official]));

  return (json, what, findings) => {
    const written = text(json, what, findings);
    if (written === undefined) return undefined;
    if (!SCRYFALL_ID.test(written)) return pool.readLine({ line: json.line, text: written });
    const official = byId.get(written.toLowerCase());
    if (official) return { card: pool.addOfficial(official), copies: 1 };
    const fault = `The catalogue has no card with the Scryfall id ${quoted(written)}`;
    return pool.allowUnknown
      ? findings.warn(json.line, `${fault}, so it is left out. Name the card instead.`)
      : findings.error(json.line, `${fault}. Name the card instead, or sync the catalogue.`);
  };
}

function effectReader(copies: Field<Copies>, layouts: Field<Weighted[]>): Field<DraftEffect> {
  const boosterFields = objectOf("field of AddBooster", { type: text, layouts });
  const addBooster: Field<DraftEffect> = (json, what, findings) => ({
    type: "AddBooster",
    layouts: (json.fields && boosterFields(json, what, findings)?.layouts) ?? [],
  });

  const cardsFields = objectOf(
    "field of AddCards",
    { type: text, count: whole(0, CUBE_LIMITS.packCards), cards: listOf(copies, 1), duplicateProtection: flag },
    ["cards"],
  );
  const addCards: Field<DraftEffect> = (json, _, findings) => {
    if (!json.fields) return refuse(json, "AddCards", '{"type": "AddCards", "cards": ["Name"]}', findings);
    const { cards = [], count, duplicateProtection = true } = cardsFields(json, "AddCards", findings) ?? {};
    const listed = copiesIn(cards);
    const isWhole = cards.length === json.fields.get("cards")?.items?.length;
    if (count !== undefined && count > listed && isWhole) {
      const fault = `AddCards cannot draw ${count} from ${counted(listed, "card")}.`;
      return findings.error(json.line, `${fault} Lower "count", or list more.`);
    }
    if (!count && listed > CUBE_LIMITS.packCards) {
      return findings.error(
        json.line,
        `AddCards may add at most ${counted(CUBE_LIMITS.packCards, "card")}. Give a "count".`,
      );
    }
    return listed > 0
      ? { type: "AddCards", count: Math.min(count || listed, listed), cards, duplicateProtection }
      : undefined;
  };

  const readers = new Map<string, Field<DraftEffect>>([
    ...PLAIN_EFFECTS.map((type): [string, Field<DraftEffect>] => [type, () => ({ type })]),
    ["AddBooster", addBooster],
    ["LoreSeeker", addBooster],
    ["AddCards", addCards],
  ]);
  return (json, what, findings) => {
    const name = (json.fields?.get("type") ?? json).value;
    if (typeof name !== "string") return refuse(json, what, 'a name, or an object with a "type"', findings);
    const read = readers.get(name);
    if (read) return read(json, what, findings);
    const mend = findings.mend(name, readers, "Remove it.");
    return findings.error(json.line, `There is no draft effect named ${quoted(name)}. ${mend}`);
  };
}
