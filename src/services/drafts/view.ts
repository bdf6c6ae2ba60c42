// Builds the view of a table that one visitor is sent. It reveals no more of the draft than the engine's view does.
import { type Cube, type CubeCard, type CubeFace, packSizeOf, shownName } from "../../core/cube/cube.ts";
import type { ChoicePrompt, Copy, News, Note, PickPrompt } from "../../core/draft/draft.ts";
import { notesOn } from "../../core/draft/modes/booster/effects/registry.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { type SeatView, view } from "../../core/draft/view.ts";
import { isLogOpen, type Role, type Selection, statusOf, type Table, type TableSettings } from "./table.ts";

const NEWS_SHOWN = 50;

type ShownFace = CubeFace & Partial<Pick<CubeCard, "colors" | "rarity">>;

export interface ShownCard extends CubeFace, Pick<CubeCard, "colors" | "rarity" | "manaValue" | "back"> {
  related: ShownFace[];
}

export interface ShownCopy {
  id: number;
  /** The card's key in `ShownTable.cards`. */
  card: number;
  foil?: true;
  /** The name of the card's slot or sheet, if the cube's settings ask to show it. */
  label?: string;
  facing?: "up" | "down";
  notes?: Note[];
}

type ShownPrompt =
  (Omit<PickPrompt, "pack"> & { pack: ShownCopy[] }) | (Omit<ChoicePrompt, "cards"> & { cards: ShownCopy[] });

interface ShownSeat extends Omit<SeatView, "faceUp"> {
  name: string;
  isPerson: boolean;
  isBot: boolean;
  /** The time left on the seat's pick timer, or null if no timer is running. */
  millisecondsLeft: number | null;
  faceUp: ShownCopy[];
}

interface ShownTimeout {
  round: number;
  turn: number;
  picked: ShownCopy[];
  burned: ShownCopy[];
  chosen: readonly number[];
}

export interface ShownTable extends Pick<Table, "id" | "name" | "version"> {
  status: ReturnType<typeof statusOf>;
  you: Role;
  settings: Required<Omit<TableSettings, "packSize">> & { packSize: number | null };
  look: Pick<Cube["settings"], "cardBack" | "cardTitleHeightFactor">;
  seats: ShownSeat[];
  prompts: ShownPrompt[];
  selection?: Selection;
  timeouts?: ShownTimeout[];
  pool: ShownCopy[];
  news: (Omit<News, "card"> & { id: number; card: ShownCopy })[];
  cards: Record<string, ShownCard>;
}

const IN_LOBBY: SeatView = { round: 0, turn: 0, passing: null, holding: 0, isAsked: false, faceUp: [] };

/** Builds a visitor's view. Cards whose keys are in `sent` are left out, and the keys of new cards are added to it. */
export function showTable(table: Table, you: Role, sent = new Set<number>()): ShownTable {
  const { id, name, version, cube, draft } = table;
  const { seats = [], prompts = [], pool = [], news = [] } = draft ? view(draft, you.seat) : {};
  const { show, cards } = newCardCollector(cube, sent);
  const { selection, timeouts } = (you.seat === null ? undefined : table.players[you.seat]) ?? {};
  return {
    id,
    name,
    version,
    status: statusOf(table),
    you,
    settings: settingsOf(table),
    look: { cardBack: cube.settings.cardBack, cardTitleHeightFactor: cube.settings.cardTitleHeightFactor },
    seats: table.players.map(({ name, identity, isBot, clock }, seat) => {
      const { faceUp, ...progress } = seats[seat] ?? IN_LOBBY;
      const millisecondsLeft = clock ? Math.max(0, clock.endsAt - Date.now()) : null;
      return { name, isPerson: identity !== undefined, isBot, ...progress, millisecondsLeft, faceUp: faceUp.map(show) };
    }),
    prompts: prompts.map((prompt) =>
      prompt.type === "pick"
        ? { ...prompt, pack: prompt.pack.map(show) }
        : { ...prompt, cards: prompt.cards.map(show) },
    ),
    selection: prompts.some(({ id }) => id === selection?.prompt) ? selection : undefined,
    timeouts: timeouts?.flatMap(({ turn, chosen }) => {
      const taken = draft?.seats[you.seat ?? -1]?.turns[turn];
      if (!taken) return [];
      const [picked, burned] = [taken.picked.map(show), taken.burned.map(show)];
      return { round: taken.round, turn: taken.turn, picked, burned, chosen };
    }),
    pool: pool.map(show),
    news: news
      .slice(-NEWS_SHOWN)
      .map((each, at, { length }) => ({ ...each, id: news.length - length + at, card: show(each.card) })),
    cards,
  };
}

/**
 * Returns `show`, which converts a copy for sending, and `cards`, which collects the cards that those copies refer to.
 */
export function newCardCollector(
  cube: Cube,
  sent = new Set<number>(),
): { show: (copy: Copy) => ShownCopy; cards: Record<string, ShownCard> } {
  const { showSlots, showSheets } = cube.settings;
  const cards: Record<string, ShownCard> = {};
  const show = (copy: Copy): ShownCopy => {
    const { id, dealt, marks } = copy;
    if (!sent.has(dealt.card)) cards[dealt.card] = showCard(copy.card, cube);
    sent.add(dealt.card);
    const shown: ShownCopy = { id, card: dealt.card };
    if (dealt.foil) shown.foil = true;
    if (dealt.sheet && (showSlots || showSheets)) {
      shown.label = [...new Set([showSlots && dealt.slot, showSheets && shownName(dealt.sheet)])]
        .filter(Boolean)
        .join(" · ");
    }
    return marks ? { ...shown, facing: marks.facing, notes: notesOn(copy) } : shown;
  };
  return { show, cards };
}

/** Many cards can share a related card, so each related card is converted only once. */
const plainCards = new WeakMap<CubeCard, Omit<ShownCard, "related">>();

function showCard(card: CubeCard, { cards }: Cube): ShownCard {
  const related = card.related.map((each) => {
    if (typeof each !== "number") return each;
    const other = cards[each] as CubeCard;
    const shown = plainCards.get(other) ?? plainCard(other);
    plainCards.set(other, shown);
    return shown;
  });
  return Object.assign(plainCard(card), { related });
}

function plainCard(card: CubeCard): Omit<ShownCard, "related"> {
  const { name, manaCost, type, subtypes, text, power, toughness, loyalty, layout, images, printedNames } = card;
  const { colors, rarity, manaValue, back } = card;
  return {
    name,
    manaCost,
    type,
    subtypes,
    text,
    power,
    toughness,
    loyalty,
    layout,
    images,
    printedNames,
    colors,
    rarity,
    manaValue,
    back,
  };
}

function settingsOf(table: Table): ShownTable["settings"] {
  const { cube, settings } = table;
  const { withReplacement, duplicateProtection, colorBalance, boosterSettings } = cube.settings;
  const { packs = modeNamed(settings.mode).usualPacks(cube) } = settings;
  const [layout] = cube.layoutSource === "none" ? cube.layouts : [];
  return {
    withReplacement,
    duplicateProtection,
    colorBalance,
    boosterSettings,
    ...settings,
    packs,
    packSize: layout ? (settings.packSize ?? packSizeOf(layout)) : null,
    openLog: isLogOpen(table),
  };
}
