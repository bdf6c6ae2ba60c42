// What a stamp says, and the text that its signature covers.
import { z } from "zod";
import type { Catalogue } from "../cards/catalogue.ts";
import { readDeck } from "../decks/read.ts";
import { namesOnly, writeDeck } from "../decks/write.ts";
import { compareText } from "../text/order.ts";
import { counted } from "../text/words.ts";
import { judgeList } from "./judge-list.ts";
import { type BudgetRules, namedApartFrom, PAPER_DREADFUL, USUAL_PRICE_AGE_HOURS } from "./rules.ts";
import { pricesSchema, verdictSchema } from "./verdict-schema.ts";

const HOUR_MS = 60 * 60 * 1000;

export const stampSchema = z
  .object({
    deckwrightStamp: z.literal(1),
    id: z.string(),
    stampedAt: z.string(),
    player: z.string().nullable(),
    league: z.object({ id: z.string(), name: z.string() }).nullable(),
    ...verdictSchema.omit({ overruns: true }).shape,
    prices: pricesSchema.extend({
      installedAt: z.string().nullable().describe("When the catalogue was synced or imported."),
      stale: z.boolean().describe("Whether that was longer before the stamp than the rules allow."),
    }),
    list: z.string().describe("The deck as plain text."),
    keyId: z.string().describe("Says which key signed it, and proves nothing."),
    signature: z.string(),
  })
  .meta({ id: "Stamp" });

export type Stamp = z.infer<typeof stampSchema>;

/** The part of a stamp that comes from the list, the rules and the catalogue. */
export type Finding = Omit<Stamp, "deckwrightStamp" | "id" | "player" | "league" | "keyId" | "signature">;

export function findingOn(
  input: string | Uint8Array,
  rules: BudgetRules,
  catalogue: Catalogue,
  stampedAt: string,
): Finding {
  const {
    overruns: _,
    diagnostics: __,
    prices,
    ...verdict
  } = judgeList(input, namedApartFrom(PAPER_DREADFUL, rules), catalogue);
  const deck = namesOnly(readDeck(input, catalogue, { printings: false }).value);
  const { installedAt } = catalogue.origin;
  const ageMs = installedAt === null ? 0 : Date.parse(stampedAt) - Date.parse(installedAt);
  return {
    stampedAt,
    ...verdict,
    prices: { ...prices, installedAt, stale: ageMs > priceAgeHours(rules) * HOUR_MS },
    list: writeDeck(deck, "text", catalogue).value,
  };
}

/** Returns a warning if a stamp's prices are unreliable, or else null. */
export function priceCaveat({ prices, rules }: Pick<Stamp, "prices" | "rules">): string | null {
  if (prices.sample) return "The prices were the starter catalogue's samples, not real ones.";
  const allowed = counted(priceAgeHours(rules), "hour");
  return prices.stale
    ? `The prices were last refreshed on ${prices.installedAt?.slice(0, 10)}, longer before than the ${allowed} that the rules allow.`
    : null;
}

/** Returns the signed text: every field but the signature, even unknown ones, as canonical JSON (RFC 8785). */
export function signedText(stamp: object): string {
  return canonical({ ...stamp, signature: undefined });
}

export function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .sort(([a], [b]) => compareText(a, b));
  return `{${fields.map(([key, field]) => `${JSON.stringify(key)}:${canonical(field)}`).join()}}`;
}

function priceAgeHours({ maxPriceAgeHours = USUAL_PRICE_AGE_HOURS }: BudgetRules): number {
  return maxPriceAgeHours;
}
