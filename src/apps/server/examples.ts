import { z } from "zod";
import { listExamples } from "../../services/examples.ts";
import type { Routes } from "./http/context.ts";
import { success } from "./http/envelope.ts";

const response = success(z.array(z.object({ id: z.string(), name: z.string(), list: z.string() })));

export function addExampleRoutes(api: Routes): void {
  for (const [kind, tag] of [
    ["decks", "Budget"],
    ["cubes", "Cubes"],
  ] as const) {
    const schema = { summary: `Get the example ${kind}`, tags: [tag], response };
    api.get(`/examples/${kind}`, { schema }, async () => ({ data: await listExamples(kind) }));
  }
}
