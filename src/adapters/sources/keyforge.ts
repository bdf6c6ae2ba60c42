// KeyForge's decks from the Master Vault, and their ratings from Decks of KeyForge.
import { z } from "zod";
import { nameKey } from "../../core/cards/names.ts";
import { anyNumber, anyText, fieldsOf, parseValidItems, webAddress } from "../../core/games/fields.ts";
import { eachMeasure, type Measures, type Rating, type VaultDeck } from "../../core/games/keyforge.ts";
import { compareText, groupBy } from "../../core/text/order.ts";
import type { Request, Resource } from "./polite-fetch.ts";

const MAX_BYTES = 8 * 2 ** 20;
const flag = z.boolean().catch(false);

const vaultCard = z
  .object({
    id: z.string(),
    house: anyText,
    card_title: z.string(),
    card_type: anyText,
    card_text: anyText,
    traits: anyText,
    rarity: anyText,
    amber: anyNumber,
    power: anyNumber,
    armor: anyNumber,
    is_enhanced: flag,
    is_maverick: flag,
    is_non_deck: flag,
    front_image: webAddress,
  })
  .transform(({ card_title, card_type, card_text, is_enhanced, is_maverick, front_image, ...card }) => ({
    ...card,
    title: card_title,
    type: card_type,
    // The Vault separates paragraphs with control characters, and writes bonus icons as characters of its own font.
    text: card_text.replace(/[\r\v]+/g, "\n").replace(/\p{Co}/gu, "◆"),
    enhanced: is_enhanced,
    maverick: is_maverick,
    image: front_image,
  }));

const vaultReply = z.object({
  data: z.object({ name: z.string(), _links: z.object({ cards: z.array(z.string()) }) }),
  _linked: z.object({
    houses: z.array(z.object({ id: anyText, name: z.string(), image: webAddress })),
    cards: z.unknown(),
  }),
});

export function vaultDeck(baseUrl: string, id: string): Resource<VaultDeck> {
  return {
    name: `keyforge/${id}.json`,
    url: `${baseUrl}/api/decks/${id}/?links=cards,notes`,
    pace: { requests: 1, perMs: 1000 },
    maxBytes: MAX_BYTES,
    read(reply) {
      const { data, _linked } = vaultReply.safeParse(reply).data ?? {};
      if (!data || !_linked) return undefined;
      const byId = new Map(parseValidItems(vaultCard, _linked.cards).map((card) => [card.id, card]));
      const all = data._links.cards
        .flatMap((id) => byId.get(id) ?? [])
        .sort((a, b) => compareText(nameKey(a.title), nameKey(b.title)));
      const copies = all.filter((card) => !card.is_non_deck);
      const houseOf = (key: string): (typeof _linked.houses)[number] | undefined =>
        _linked.houses.find(({ id, name }) => id === key || name === key);
      const houses = [...groupBy(copies, ({ house }) => houseOf(house)?.name ?? (house || "No house"))];
      return {
        name: data.name,
        houses: houses
          .sort(([a], [b]) => Number(!houseOf(a)) - Number(!houseOf(b)) || compareText(a, b))
          .map(([name, cards]) => ({ name, image: houseOf(name)?.image, cards })),
        extras: all.filter((card) => card.is_non_deck),
      };
    },
  };
}

function dokRequest(url: string, key: string | undefined): Request {
  return { url, headers: { "api-key": key ?? "" }, pace: { requests: 25, perMs: 61_000 }, maxBytes: MAX_BYTES };
}

/** A deck's rating. Decks of KeyForge returns an empty deck for an unknown id, which is read as null. */
export function dokRating(baseUrl: string, key: string | undefined, id: string): Resource<Rating | null> {
  return {
    ...dokRequest(`${baseUrl}/public-api/v3/decks/${id}`, key),
    name: `keyforge/${id}.rating.json`,
    read(reply) {
      const deck = z.object({ deck: z.record(z.string(), z.unknown()).nullable() }).safeParse(reply).data?.deck;
      if (deck === undefined) return undefined;
      if (typeof deck?.sasRating !== "number") return null;
      const figure = (field: string): number => anyNumber.parse(deck[field]);
      const [aerc, percentile] = [figure("aercScore"), figure("sasPercentile")];
      return { sas: deck.sasRating, aerc, percentile, measures: eachMeasure(figure) };
    },
  };
}

/** The global statistics, read as a function that turns a deck's measures into percentiles. */
export function dokStatistics(baseUrl: string, key: string | undefined): Resource<(measures: Measures) => Measures> {
  const percentiles = z.object({ percentileForValue: z.record(z.string(), z.number()) });
  return {
    ...dokRequest(`${baseUrl}/public-api/v1/stats`, key),
    name: "keyforge/statistics.json",
    read(reply) {
      const byMeasure = new Map(fieldsOf(reply).map(([name, value]) => [name, percentiles.safeParse(value).data]));
      if (!byMeasure.get("expectedAmberStats")) return undefined;
      return (measures) =>
        eachMeasure((name) =>
          percentileOf(roundToEven(measures[name]), byMeasure.get(`${name}Stats`)?.percentileForValue),
        );
    },
  };
}

// As on Decks of KeyForge, an unlisted value takes the percentile of the nearest lower value.
function percentileOf(value: number, percentiles: Record<string, number> = {}): number {
  const nearest = Object.keys(percentiles)
    .map(Number)
    .reduce((best, listed) => (listed <= value && listed > best ? listed : best), Number.NEGATIVE_INFINITY);
  return percentiles[nearest] ?? 0;
}

// DeckLock rounds halves to even, and a migrated site should show the same numbers.
function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}
