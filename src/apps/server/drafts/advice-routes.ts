import { z } from "zod";
import { adviceFor } from "../../../services/drafts/advice.ts";
import type { LiveTables } from "../../../services/drafts/live-tables.ts";
import type { Routes } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { atTable, READ, visitorOf } from "./schemas.ts";

const numbers = z.array(z.int()).readonly();
const advice = z
  .object({
    prompt: z.string().describe("The id of the prompt that this is about."),
    picks: numbers.describe("The ids of the cards that a bot would pick, or name in its answer."),
    burns: numbers,
    option: z.int().optional(),
    bids: numbers.optional(),
  })
  .meta({ id: "DraftAdvice" });

export function addAdviceRoute(api: Routes, liveTables: LiveTables): void {
  api.get(
    "/drafts/:id/advice",
    {
      schema: { summary: "Ask what a bot would pick in my place", ...atTable, response: success(advice) },
      config: READ,
    },
    async (request) => ({
      data: await liveTables.read(request.params.id, (table) => adviceFor(table, visitorOf(request))),
    }),
  );
}
