// Drafts of invented cards. A test chooses what is in each pack, and picks cards by name.
import { expect } from "vitest";
import { readCube } from "../../src/core/cube/index.ts";
import { apply, isOver, notesOn, replay, view } from "../../src/core/draft/index.ts";
import { starter } from "./cards.ts";

export const names = (copies) => copies.map(({ card }) => card.name);

/** Builds a cube. `cards` maps a name to its draft effects (a list) or other fields (an object). `sheets` is its sheet text. */
export function cubeWith(all, cards = {}, settings = {}, sheets = `[Main(2)]\n${all.join("\n")}`) {
  const custom = [...new Set([...all, ...Object.keys(cards)])].map((name) => ({
    name,
    type: "Sorcery",
    mana_cost: "",
    ...(Array.isArray(cards[name]) ? { draft_effects: cards[name] } : cards[name]),
  }));
  const text = `[Settings]\n${JSON.stringify(settings)}\n[CustomCards]\n${JSON.stringify(custom)}\n${sheets}`;
  const { value, diagnostics } = readCube(text, starter);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return value;
}

/** Starts a draft. `rounds` looks like `["a b | c d", "e f | g h"]`: one string a round, with one pack for each seat. */
export function tableOf(rounds, cards = {}, { settings, sheets, spare = [], seed = "1", mode = "booster" } = {}) {
  const packs = rounds.flatMap((round) => round.split("|").map((pack) => pack.trim().split(" ")));
  const cube = cubeWith([...packs.flat(), ...spare], cards, settings, sheets);
  const dealt = (name) => ({ card: cube.cards.findIndex((card) => card.name === name), sheet: "Main", slot: "Main" });
  const deal = { mode, seats: packs.length / rounds.length, seed, boosters: packs.map((pack) => pack.map(dealt)) };
  const promptOf = (seat, type) => view(table.draft, seat).prompts.find((prompt) => prompt.type === type);
  const shown = ({ label, text, seat }) => `${label}: ${text ?? `seat ${seat}`}`;

  const table = {
    draft: replay(cube, deal, []),
    prompt: (seat) => promptOf(seat, "pick"),
    question: (seat) => promptOf(seat, "choice"),
    pack: (seat) => names(table.prompt(seat)?.pack ?? []).join(" "),
    pool: (seat) => names(view(table.draft, seat).pool).join(" "),
    offers: (seat) => table.prompt(seat).offers.map(({ effect }) => effect),
    faceUp: (seat) => names(view(table.draft, null).seats[seat].faceUp),
    notes: (seat, name) => notesOn(view(table.draft, seat).pool.find(({ card }) => card.name === name)).map(shown),
    news: (seat) =>
      view(table.draft, seat).news.map(({ seat, verb, card, notes }) =>
        [`${seat} ${verb} ${card.card.name}`, ...notes.map(shown)].join("; "),
      ),
    isOver: () => isOver(table.draft),

    /** `picks`, `burn` and `use` are card names separated by spaces. */
    pick(seat, picks = "", { burn = "", use = "" } = {}) {
      const { id, pack, offers } = table.prompt(seat);
      const within = [...pack, ...view(table.draft, seat).pool];
      const ids = (text) => (text.match(/\S+/g) ?? []).map((name) => within.find(({ card }) => card.name === name).id);
      const uses = ids(use).map((card) => {
        const { effect = within.find(({ id }) => id === card).card.effects.at(-1).type } =
          offers.find((offer) => offer.card === card) ?? {};
        return { card, effect };
      });
      return table.act({ type: "pick", seat, prompt: id, picks: ids(picks), burns: ids(burn), use: uses });
    },
    choose(seat, wanted) {
      const { id, options } = table.question(seat);
      const at = options.findIndex(({ label, seat }) => label === wanted || seat === wanted);
      return table.act({ type: "choice", seat, prompt: id, option: wanted === undefined ? undefined : at });
    },
    act(action) {
      table.draft = apply(table.draft, action);
      return table;
    },
  };
  return table;
}
