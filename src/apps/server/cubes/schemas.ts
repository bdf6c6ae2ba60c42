// Schemas and access rules shared by the routes that take a cube.
import { z } from "zod";
import type { CardChange } from "../../../core/cube/edit/change.ts";
import { MAX_TAGS } from "../../../core/cube/edit/change.ts";
import { CUBE_LIMITS, isWithinCubeLimit } from "../../../core/cube/limits.ts";
import { diagnosticsField, ownedFields } from "../http/fields.ts";

export const tags = ["Cubes"];

export const READ = { scope: "cubes:read" } as const;
export const READ_SHARED = { ...READ, orAnonymous: true } as const;
export const WRITE = { scope: "cubes:write" } as const;

/** The body limit allows for the largest list after JSON has escaped its quotes and line ends. */
export const bodyLimit = 2 * CUBE_LIMITS.bytes;

export const listField = z
  .string()
  .refine(isWithinCubeLimit, "A cube list may be at most 10 MB.")
  .describe("A custom card list, or a text or CSV export from Cube Cobra.");

const MAX_BATCH = 1000;

const summary = z.object({
  ...ownedFields,
  description: z.string().nullable(),
  cardCount: z.int().describe("Copies, over all sheets."),
  version: z.int().describe("Starts at 1, and grows with each change."),
});
export const cubeSummary = summary.meta({ id: "CubeSummary" });
export const cube = summary
  .extend({ coOwners: z.array(z.string()).describe("The names of the others who may edit it."), list: z.string() })
  .meta({ id: "Cube" });

const oneLine = (most: number) =>
  z
    .string()
    .trim()
    .max(most)
    .refine((text) => !/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text), "Use one line of text, with no control characters.");

export const noteField = oneLine(500).optional().describe("Why the change was made. It is shown with the version.");

const namedCard = z.strictObject({
  name: oneLine(CUBE_LIMITS.lineLength).min(1),
  set: z
    .string()
    .regex(/^\w{1,100}$/)
    .optional(),
  number: z
    .string()
    .regex(/^[^\s+()\p{Cc}\p{Cs}]{1,100}$/u)
    .optional(),
});
const tagsField = z.array(oneLine(100).min(1)).max(MAX_TAGS).optional();
const cardChange = namedCard
  .extend({
    count: z
      .int()
      .min(-CUBE_LIMITS.copies)
      .max(CUBE_LIMITS.copies)
      .describe("Copies to add. A negative count removes."),
    sheet: z
      .string()
      .max(CUBE_LIMITS.lineLength)
      .optional()
      .describe("Needed to add a new card to one of several sheets."),
    maybeboard: z.boolean().optional(),
    replacement: namedCard.optional().describe("The card or printing that takes the place of the removed copies."),
    addTags: tagsField,
    removeTags: tagsField,
  })
  .meta({ id: "CubeChange" }) satisfies z.ZodType<CardChange>;

export const changesField = z.array(cardChange).max(MAX_BATCH);

export const countChanges = z.array(
  z.object({ zone: z.enum(["main", "maybeboard"]), name: z.string(), before: z.int(), after: z.int() }),
);

export const cubeFileField = z
  .object({ filename: z.string(), mediaType: z.string(), content: z.string(), diagnostics: diagnosticsField })
  .meta({ id: "CubeFile" });
