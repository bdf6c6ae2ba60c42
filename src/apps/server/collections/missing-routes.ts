import { z } from "zod";
import { SHOP_IDS } from "../../../core/collection/shops.ts";
import { authorize } from "../../../services/accounts/callers.ts";
import { missingFor } from "../../../services/collections/missing.ts";
import { viewCube } from "../../../services/cubes/cubes.ts";
import { savedList } from "../../../services/decks/reports.ts";
import { bodyLimit } from "../cubes/schemas.ts";
import { userOf } from "../http/admission.ts";
import { type Routes, type ServerContext, serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { sendData } from "../http/replies.ts";
import { resolveListLink } from "../links/list-input.ts";
import { READ, tags } from "./schemas.ts";

const body = z
  .strictObject({
    list: z.string().optional().describe("A list, or a link to one."),
    kind: z.enum(["deck", "cube"]).default("deck").describe("What the list is."),
    deckId: z.string().optional().describe("A saved deck. With a list too, the list stands for that deck."),
    cubeId: z.string().optional().describe("A saved cube."),
    samePrinting: z.boolean().default(false).describe("Where the list names a printing, count only that one."),
    spareOnly: z.boolean().default(false).describe("Leave out the copies that my other decks use."),
  })
  .refine((given) => "cubeId" in given !== ("list" in given || "deckId" in given), {
    path: ["list"],
    message: "Give a list, a deckId or a cubeId.",
  });

const need = z.object({
  name: z.string(),
  count: z.int(),
  set: z.string().optional(),
  number: z.string().optional(),
  unitCents: z.int().nullable(),
});

const friend = z.object({ owner: z.string(), collectionId: z.string(), count: z.int(), forTrade: z.int() });

const report = z
  .object({
    cards: z.array(need.extend({ owned: z.int(), inUse: z.int().describe("More copies, which other decks use.") })),
    missing: z.array(need.extend({ friends: z.array(friend).describe("The members who show me a copy.") })),
    cents: z.number().describe("The cost of the missing copies that have a price."),
    unpriced: z.int(),
    shops: z.array(
      z.object({
        shop: z.enum(SHOP_IDS),
        label: z.string(),
        text: z.string(),
        url: z.string(),
        isFilledIn: z.boolean().describe("Whether the address carries the list. If not, paste the text there."),
      }),
    ),
  })
  .meta({ id: "MissingCards" });

export function addMissingCardRoutes(api: Routes, context: ServerContext): void {
  const summary = "List what a deck or a cube needs that I do not own, and who has it";
  api.post(
    "/collections/missing",
    { schema: { summary, tags, body, response: success(report) }, config: READ, bodyLimit },
    async (request, reply) => {
      const [user, services] = [userOf(request), serviceContextOf(context)];
      const query = await resolveListLink(context, request, request.body.kind);
      const { list, deckId = "", cubeId, spareOnly } = query;
      if (cubeId !== undefined) authorize(request.caller, { scope: "cubes:read" });
      if (spareOnly || (list ?? cubeId) === undefined) authorize(request.caller, { scope: "decks:read" });
      const listed =
        cubeId !== undefined
          ? ({ list: (await viewCube(context.db, user, cubeId)).list, kind: "cube" } as const)
          : list === undefined
            ? ({ list: (await savedList(services, user, deckId)).list, kind: "deck" } as const)
            : { list };
      sendData(reply, await missingFor(services, user, { ...query, ...listed }));
    },
  );
}
