// What a cube list holds, card by card: for its page, its exports and comparing its versions.
import type { Catalogue } from "../../cards/catalogue.ts";
import { foldName } from "../../cards/names.ts";
import { cheapestPaperPrice } from "../../cards/price.ts";
import { compareText, groupBy } from "../../text/order.ts";
import { type CubeCard, copiesIn } from "../cube.ts";
import { type Entry, type Line, tagsIn } from "./lines.ts";

export interface TaggedEntry extends Entry {
  tags: string[];
}

/** A card whose number of copies differs between two lists. */
export interface CountChange {
  zone: "main" | "maybeboard";
  name: string;
  before: number;
  after: number;
}

/** One entry for each printing on each sheet and on the maybeboard. */
export function entriesIn(lines: readonly Line[]): TaggedEntry[] {
  const tags = tagsIn(lines);
  const entries = lines.flatMap(({ entry }) => (entry && entry.copies > 0 ? entry : []));
  return [...groupBy(entries, ({ sheet, card }) => JSON.stringify([sheet, card.id])).values()].map((same) => ({
    ...same[0],
    copies: copiesIn(same),
    tags: tags.get(foldName(same[0].card.name)) ?? [],
  }));
}

/** The price of one copy, in cents: that of the card's cheapest paper printing. Null if it is unknown. */
export function centsOf({ name, source }: CubeCard, catalogue: Catalogue): number | null {
  const card = source === "catalogue" ? catalogue.find(name) : undefined;
  return (card && cheapestPaperPrice(card, catalogue)?.cents) ?? null;
}

/** The tokens and emblems that the dealt cards make, each with the names of its makers. */
export function tokensFor(entries: readonly Entry[], catalogue: Catalogue): { name: string; makers: string[] }[] {
  const makers = new Map<string, Set<string>>();
  for (const { card, sheet } of entries) {
    if (sheet === null) continue;
    const official = (card.source !== "unknown" && catalogue.find(card.name)?.related) || [];
    const tokens = [
      ...official.filter(({ component, name }) => component === "token" || / Emblem$/.test(name)),
      ...card.related.flatMap((face) => (typeof face !== "number" && /token|emblem/i.test(face.type) ? face : [])),
    ];
    for (const { name } of tokens) makers.set(name, (makers.get(name) ?? new Set()).add(card.name));
  }
  return [...makers].map(([name, own]) => ({ name, makers: [...own] })).sort((a, b) => compareText(a.name, b.name));
}

/** The cards that came in, and then those that went out. The maybeboard's come last. */
export function countChanges(before: readonly Entry[], after: readonly Entry[]): CountChange[] {
  const counts = new Map<string, CountChange>();
  for (const [side, entries] of [
    ["before", before],
    ["after", after],
  ] as const) {
    for (const { card, copies, sheet } of entries) {
      const zone = sheet === null ? "maybeboard" : "main";
      const key = `${zone} ${card.name}`;
      const count = counts.get(key) ?? { zone, name: card.name, before: 0, after: 0 };
      count[side] += copies;
      counts.set(key, count);
    }
  }
  const rank = ({ zone, before, after }: CountChange): number => Number(after < before) + (zone === "main" ? 0 : 2);
  return [...counts.values()]
    .filter(({ before, after }) => before !== after)
    .sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name));
}
