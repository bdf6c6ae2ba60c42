import { z } from "zod";
import { linkIn } from "../../../core/text/link.ts";
import { followLink, type LinkedList } from "../../../services/links/links.ts";
import { invalid } from "../../../services/refusal.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { linkerFor } from "./list-input.ts";

const kind = z.enum(["deck", "cube"]);

const linked = z
  .object({
    kind,
    site: z.string().describe("The name of the site that it came from."),
    url: z.string().describe("Its page there."),
    name: z.string().nullable(),
    list: z.string(),
  })
  .meta({ id: "LinkedList" }) satisfies z.ZodType<LinkedList>;

export function addLinkRoutes(api: Routes, context: ServerContext): void {
  const body = z.strictObject({ url: z.string(), kind: kind.optional().describe("Refuses a link to the other kind.") });
  api.post(
    "/links",
    {
      schema: {
        summary: "Fetch the list behind a deck or cube link",
        tags: ["Links"],
        body,
        response: success(linked),
      },
    },
    async (request) => {
      const link = linkIn(request.body.url);
      if (!link)
        throw invalid([{ path: ["url"], message: "Give one link, such as https://archidekt.com/decks/12345." }]);
      return { data: await followLink(linkerFor(context, request), link, request.body.kind) };
    },
  );
}
