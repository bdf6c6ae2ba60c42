import { z } from "zod";
import type { Routes, ServerContext } from "../http/context.ts";
import { success } from "../http/envelope.ts";

const progress = z.discriminatedUnion("step", [
  z.object({ step: z.literal("reading"), bytes: z.int(), totalBytes: z.int().nullable() }),
  z.object({ step: z.literal("retrying"), reason: z.string(), waitMs: z.number() }),
  z.object({ step: z.literal("indexing") }),
]);

const status = z.object({
  kind: z.enum(["starter", "sync", "import"]),
  cards: z.int(),
  printings: z.int(),
  installedAt: z.string().nullable(),
  exportedAt: z.string().nullable(),
  sync: z.discriminatedUnion("state", [
    z.object({ state: z.enum(["idle", "offline"]) }),
    z.object({ state: z.literal("syncing"), progress: progress.nullable() }),
    z.object({ state: z.literal("failed"), message: z.string() }),
  ]),
});

export function addCatalogueRoutes(api: Routes, { keeper }: ServerContext): void {
  api.get(
    "/catalogue",
    {
      schema: {
        summary: "Get the catalogue's size, age and sync progress",
        tags: ["Cards"],
        response: success(status),
      },
    },
    () => ({ data: keeper.status() }),
  );
}
