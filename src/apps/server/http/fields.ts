// Schemas of fields that several resources have.
import { z } from "zod";
import { MAX_DESCRIPTION, VISIBILITIES } from "../../../services/ownership/ownership.ts";
import { pagedQuery } from "./paging.ts";

export const idParams = z.object({ id: z.string() });

export const nameField = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), "Use one line of text, with no control characters.");

export const descriptionField = z
  .string()
  .max(MAX_DESCRIPTION)
  .refine((text) => !/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(text), "Use no control characters but tabs and line ends.");

export const visibilityField = z
  .enum(VISIBILITIES)
  .describe("Anyone with the id can read what is unlisted. What is public is also listed.");

/** The fields of every resource that a user owns. */
export const ownedFields = {
  id: z.string(),
  name: z.string(),
  owner: z.string().describe("The owner's name."),
  visibility: visibilityField,
  createdAt: z.string(),
  updatedAt: z.string(),
};

export const listingQuery = pagedQuery(
  { q: z.string().max(200).optional().describe("Words to look for, in any order.") },
  { defaultLimit: 20, maxLimit: 100 },
);

export const diagnosticsField = z.array(
  z.object({ severity: z.enum(["error", "warning"]), line: z.int(), message: z.string() }),
);
