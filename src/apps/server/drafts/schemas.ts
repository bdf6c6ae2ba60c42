// Schemas and access rules shared by the draft routes and the draft socket.
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { COLORS } from "../../../core/cards/card.ts";
import { PLAIN_EFFECTS, RARITIES } from "../../../core/cube/cube.ts";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { DRAFT_LIMITS } from "../../../core/draft/draft.ts";
import { MODES } from "../../../core/draft/modes/registry.ts";
import { TIMER_STYLES } from "../../../core/draft/timers.ts";
import { STATUSES, type Visitor } from "../../../services/drafts/table.ts";
import type { ShownTable } from "../../../services/drafts/view.ts";
import { idParams } from "../http/fields.ts";

export const tags = ["Drafts"];

/** Guests may draft, so these allow anonymous callers. The seat token decides what a caller may do at a table. */
export const READ = { scope: "drafts:read", orAnonymous: true } as const;
export const WRITE = { scope: "drafts:write", orAnonymous: true } as const;

const headers = z.looseObject({
  "x-seat-token": z.string().optional().describe("Given on opening or joining the table. An account needs none."),
});

export const atTable = { tags, headers, params: idParams };
export const atSeat = { tags, headers, params: idParams.extend({ seat: z.coerce.number<number>().int().min(0) }) };

export function visitorOf({ caller, headers }: FastifyRequest): Visitor {
  return { user: caller.user, token: headers["x-seat-token"]?.toString() };
}

const byTurn = (least: number): z.ZodReadonly<z.ZodArray<z.ZodInt>> =>
  z.array(z.int().min(least).max(CUBE_LIMITS.packCards)).min(1).max(DRAFT_LIMITS.packCards).readonly();

export const settings = z.strictObject({
  mode: z.enum([...MODES.keys()]),
  seats: z.int().min(1).max(DRAFT_LIMITS.seats),
  packs: z.int().min(1).max(CUBE_LIMITS.rounds).describe("For each seat."),
  packSize: z.int().min(1).max(CUBE_LIMITS.packCards).describe("Only for a list with no slots."),
  boosterSettings: z
    .array(z.object({ picks: byTurn(1), burns: byTurn(0) }))
    .min(1)
    .max(CUBE_LIMITS.rounds)
    .readonly()
    .describe("By round, repeating. Within a round the numbers go by turn, and the last one repeats."),
  withReplacement: z.boolean(),
  duplicateProtection: z.boolean(),
  colorBalance: z.boolean(),
  timerSeconds: z
    .int()
    .min(1)
    .max(604_800)
    .nullable()
    .describe("After this long the player's selection is taken, or else a bot picks."),
  timerStyle: z.enum(TIMER_STYLES).describe("How the time changes as a booster pack empties."),
  reviewSeconds: z
    .int()
    .min(0)
    .max(600)
    .describe("The pause after a booster draft's first round. Later ones are longer."),
  modeSettings: z
    .record(z.string().max(40), z.union([z.number(), z.boolean(), z.string().max(40)]))
    .describe("The mode's own settings. A change keeps those that it does not name."),
  shuffleSeats: z.boolean(),
  openLog: z.boolean().describe("Whether anyone with the link can see every seat's cards once the draft is over."),
  pickAdvice: z.boolean().describe("Whether a player may ask what a bot would pick."),
});

const use = z.object({ card: z.int(), effect: z.enum([...PLAIN_EFFECTS, "AddBooster", "AddCards"]) });
const ids = z.array(z.int()).max(DRAFT_LIMITS.packCards).default([]);
const prompt = z.string().max(40).describe("The id of the prompt that this answers.");

const pick = { prompt, picks: ids, burns: ids, use: z.array(use).max(200).default([]) };
const choice = {
  option: z.int().optional(),
  cards: z.array(z.int()).max(DRAFT_LIMITS.packCards).optional().describe("For a prompt's `input`, except bids."),
  bids: z.array(z.int()).max(DRAFT_LIMITS.packCards).optional().describe("One for each of the prompt's cards."),
};

export const selection = z.strictObject({ ...pick, ...choice });

export const answer = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("pick"), ...pick }),
  z.strictObject({ type: z.literal("choice"), prompt, ...choice }),
]);

const counts = z.array(z.int()).readonly();

const byLanguage = z.record(z.string(), z.string());
const face = z.object({
  name: z.string(),
  manaCost: z.string(),
  type: z.string(),
  subtypes: z.array(z.string()).readonly(),
  text: z.string(),
  power: z.string().nullable(),
  toughness: z.string().nullable(),
  loyalty: z.string().nullable(),
  layout: z.string(),
  images: byLanguage,
  printedNames: byLanguage,
});
const frame = z.object({ colors: z.array(z.enum(COLORS)).readonly(), rarity: z.enum(RARITIES) });
const related = z.array(face.extend(frame.partial().shape).meta({ id: "DraftFace" }));
const card = face.extend({ ...frame.shape, manaValue: z.number(), back: face.nullable(), related });
export const cards = z.record(z.string(), card.meta({ id: "DraftCard" })).describe("By the `card` of each copy.");

const note = z
  .object({ label: z.string(), text: z.string().optional(), seat: z.int().optional() })
  .meta({ id: "DraftNote" });
const notes = z.array(note).readonly();

const copy = z
  .object({
    id: z.int(),
    card: z.int(),
    foil: z.literal(true).optional(),
    label: z.string().optional().describe("Its slot or sheet, if the list shows them."),
    facing: z.enum(["up", "down"]).optional(),
    notes: z.array(note).optional(),
  })
  .meta({ id: "DraftCopy" });
export const copies = z.array(copy);

const offer = use.extend({
  label: z.string(),
  from: z.enum(["pool", "pack"]),
  extraPicks: z.int(),
  takesPack: z.boolean(),
  needsCreature: z.boolean(),
  removesPicks: z.boolean(),
});

const pickPrompt = z.object({
  type: z.literal("pick"),
  id: z.string(),
  pack: copies,
  picks: z.int(),
  burns: z.int(),
  blind: z.int().describe("How many of the seat's next cards chance will pick."),
  offers: z.array(offer).readonly(),
});
const choicePrompt = z.object({
  type: z.literal("choice"),
  id: z.string(),
  question: z.string(),
  cards: copies,
  options: notes,
  takes: z.array(counts).readonly().optional().describe("The ids of the cards that each option takes."),
  input: z
    .union([
      z.object({ type: z.literal("bid"), funds: z.int() }),
      z.object({ type: z.literal("divide") }),
      z.object({ type: z.literal("swap"), give: counts, take: counts }),
      z.object({ type: z.literal("claim") }),
    ])
    .optional()
    .describe("Set if `bids` or `cards` may be sent in place of an option."),
});

const pile = z.object({
  name: z.string(),
  cells: z.array(z.union([copy, z.enum(["faceDown", "empty"])])),
  columns: z.int().optional(),
  seat: z.int().optional(),
  isCurrent: z.boolean().optional(),
});

const board = z.object({
  mode: z.string(),
  piles: z.array(pile.meta({ id: "DraftPile" })),
  stack: z.int().describe("How many cards are still to come."),
  discarded: z.int(),
  rounds: z.int().optional(),
  moves: z.array(z.object({ seat: z.int(), text: z.string(), cards: copies })),
  pools: z.array(copies).optional().describe("By seat, in the modes where all picks are open."),
  funds: counts.optional(),
  reserve: z.int().optional(),
  sales: z.array(z.object({ card: copy, bids: counts, winner: z.int().nullable(), price: z.int() })).optional(),
  dividing: counts.optional().describe("The ids that the divider has put in the first pile so far."),
});

const seat = z.object({
  name: z.string(),
  isPerson: z.boolean(),
  isBot: z.boolean().describe("Whether a bot is picking for the seat now."),
  round: z.int(),
  turn: z.int(),
  passing: z.enum(["left", "right"]).nullable(),
  holding: z.int().describe("Packs waiting at the seat."),
  isAsked: z.boolean(),
  millisecondsLeft: z.int().nullable(),
  faceUp: copies,
  team: z.int().optional(),
  isHost: z.boolean().optional(),
  isReady: z.boolean().optional().describe("The answer to the latest ready check."),
  spectated: z.object({ pack: copies, pool: copies }).optional().describe("Sent only to a spectator."),
});

export const status = z.enum(STATUSES);

// These fields have no upper limits, because a cube list's own settings may exceed what a host may ask for.
const effectiveSettings = z.object({
  ...settings.shape,
  mode: z.string(),
  packSize: z.int().nullable(),
  boosterSettings: z.array(z.object({ picks: counts, burns: counts })).readonly(),
});

const timeout = z.object({
  round: z.int(),
  turn: z.int(),
  picked: copies,
  burned: copies,
  chosen: counts.describe("The ids that the player had marked. A bot, or chance, chose the rest."),
});

export const table = z
  .object({
    id: z.string(),
    name: z.string(),
    version: z.int().describe("Goes up with every change."),
    status,
    you: z.object({ seat: z.int().nullable(), isHost: z.boolean(), isSpectator: z.literal(true).optional() }),
    settings: effectiveSettings,
    look: z.object({ cardBack: z.string().nullable(), cardTitleHeightFactor: z.number() }),
    seats: z.array(seat),
    prompts: z.array(z.union([pickPrompt.meta({ id: "PickPrompt" }), choicePrompt.meta({ id: "ChoicePrompt" })])),
    selection: z
      .object({
        prompt: z.string(),
        picks: counts,
        burns: counts,
        use: z.array(use).readonly(),
        option: z.int().optional(),
        cards: counts.optional(),
        bids: counts.optional(),
      })
      .optional()
      .describe("What this seat has marked in its pack."),
    timeouts: z.array(timeout).optional().describe("The latest picks that the timer made since this seat's own last."),
    pool: copies,
    board: board.meta({ id: "DraftBoard" }).optional(),
    queue: counts.optional().describe("The cards that this seat has queued, and that are still free."),
    sideboard: counts.optional().describe("The cards that this seat has set aside while drafting."),
    reviewMillisecondsLeft: z.int().optional(),
    readyChecks: z.int().optional().describe("How many the host has called."),
    hasSpectatorLink: z.boolean().optional(),
    chat: z
      .array(z.object({ id: z.int(), name: z.string(), text: z.string() }))
      .readonly()
      .optional(),
    news: z.array(
      z.object({ id: z.int(), seat: z.int(), verb: z.string(), card: copy, notes, isPrivate: z.boolean() }),
    ),
    cards,
  })
  .meta({ id: "DraftTable" }) satisfies z.ZodType<ShownTable>;
