// Schemas and access rules shared by the routes of collections.
import { z } from "zod";
import { CONDITIONS } from "../../../core/collection/collection.ts";
import { LANGUAGES } from "../../../core/collection/values.ts";
import type { CollectionView } from "../../../services/collections/collections.ts";
import { finish } from "../decks/schemas.ts";

export const tags = ["Collections"];

export const READ = { scope: "collections:read" } as const;
export const WRITE = { scope: "collections:write" } as const;

export const versionNumber = z.int().min(1).max(1_000_000_000);
export const expectedVersion = versionNumber
  .optional()
  .describe("The version that the change is meant for. If the collection has changed since, the reply is 409.");

export const binderQuery = z.string().max(200).describe("A binder's name. An empty one means the rows in no binder.");

export const shown = z.enum(["all", "trade"]);
export const share = z.object({ name: z.string(), shows: shown });

export const row = z
  .object({
    name: z.string(),
    count: z.int(),
    cardId: z.string().optional().describe("The Scryfall id of the printing."),
    set: z.string().optional(),
    setName: z.string().optional().describe("Only if the catalogue lacks the set."),
    number: z.string().optional(),
    finish: finish.optional(),
    condition: z.enum(CONDITIONS).optional(),
    language: z.enum(Object.keys(LANGUAGES)).optional().describe("Scryfall's code. Absent for English."),
    binder: z.string().optional(),
    paidCents: z.int().optional().describe("For one copy. Only the owner is sent it."),
    currency: z.string().optional(),
    tradeCount: z.int().optional().describe("How many of the copies are for trade."),
    wish: z.literal(true).optional(),
    proxy: z.literal(true).optional(),
  })
  .meta({ id: "CollectionRow" });

const totals = {
  rows: z.int(),
  copies: z.int(),
  foils: z.int(),
  owned: z.int().describe("The copies that are neither on a wish list nor proxies."),
  cents: z.number().describe("Today's value of the owned copies."),
  unpriced: z.int().describe("The owned copies that have no price."),
};

export const collectionLink = z.object({
  id: z.string(),
  owner: z.string(),
  shows: z.enum(["own", ...shown.options]).describe("How much of it the caller sees."),
});

export const collection = collectionLink
  .extend({
    ...totals,
    binders: z.array(z.object({ name: z.string(), ...totals })),
    version: z.int().optional().describe("Only the owner is sent it."),
    shares: z.array(share).optional().describe("Only the owner is sent them."),
  })
  .meta({ id: "Collection" }) satisfies z.ZodType<CollectionView>;
