// The rules of each mode, with their usual settings.
import { describe, expect, it } from "vitest";
import { cubeWith, names } from "../../../../test/support/drafts.ts";
import { apply, newBot, simulate, startDraft, view } from "../index.ts";
import { playBots } from "../simulate.ts";
import { reviewSecondsBefore, secondsFor } from "../timers.ts";
import { MODES } from "./registry.ts";

const NAMES = Array.from({ length: 200 }, (_, at) => `c${at}`);
const listOf = (lines) => cubeWith(NAMES, {}, { colorBalance: false }, `[Main]\n${lines}`);
const cube = listOf(NAMES.map((name) => `3 ${name}`).join("\n"));

const start = (mode, seats, modeSettings, more) => startDraft(cube, { mode, seats, seed: 1, modeSettings, ...more });
const played = (mode, seats, modeSettings, more) => simulate(cube, { mode, seats, seed: 1, modeSettings, ...more });
const orderOf = ({ log }, from, to) => log.slice(from, to).reduce((text, { seat }) => text + seat, "");
const sizesOf = ({ seats }) => seats.map(({ pool }) => pool.length);
const cellsOf = (draft, seat = null) => view(draft, seat).board.piles.map(({ cells }) => cells);

function answer(draft, seat, fields) {
  const [{ id, type }] = view(draft, seat).prompts;
  return apply(draft, { type, seat, prompt: id, ...fields });
}

describe("the usual settings", () => {
  it.each([
    ["winston", 2, 90, 90],
    ["winchester", 2, 90, 90],
    ["rochester", 4, 180, 180],
    ["rotisserie", 4, 200, 180],
    ["housman", 2, 171, 90],
    ["minesweeper", 2, 360, 72],
    ["solomon", 2, 80, 80],
    ["auction", 3, 135, 135],
    ["glimpse", 2, 270, 90],
    ["supreme", 1, 270, 36],
    ["team", 6, 270, 270],
    ["team-sealed", 4, 360, 360],
  ])("of %s for %i deal %i cards, of which %i are drafted", (mode, seats, dealt, drafted) => {
    const draft = played(mode, seats);
    expect([draft.cardCount, sizesOf(draft).reduce((a, b) => a + b)]).toEqual([dealt, drafted]);
  });

  it.each([
    [() => start("solomon", 3), "Solomon is for 2 players, not 3."],
    [() => start("team", 5), "an even number of players"],
    [() => start("grid", 2, { grid: 6 }), 'Grid has no setting "grid". Use grids or twoPicks.'],
    [() => start("grid", 2, { grids: 5 }), "from 6 to 32"],
    [() => start("grid", 3, { twoPicks: true }), "only for 2 players"],
    [() => start("housman", 2, { order: "random" }), "must be classic or snake"],
    [() => start("rotisserie", 5), "needs 225 different cards, and the cube has 200"],
    [() => start("minesweeper", 2, { center: false, corners: false }), "No card would start face up"],
    [() => startDraft(listOf("161 c1"), { mode: "grid", seats: 2, seed: 1 }), "needs 162 cards, and the cube has 161"],
  ])("are checked (%#)", (action, message) => {
    expect(action).toThrow(message);
  });

  it("can use a list to its last card, and leave out basic lands", () => {
    const draft = startDraft(listOf("80 c1\n40 Forest"), { mode: "solomon", seats: 2, seed: 1 });
    const slotted = cubeWith(["a"], {}, {}, "[Spells(4)]\n200 a\n[Lands(1)]\n50 Forest");
    for (const { deal, cube } of [draft, startDraft(slotted, { mode: "solomon", seats: 2, seed: 1 })]) {
      expect(deal.boosters.flat().filter(({ card }) => cube.cards[card].name !== "Forest")).toHaveLength(80);
    }
  });
});

describe("the order of turns", () => {
  it.each([
    ["grid", 2, {}, 0, "011001"],
    ["grid", 2, { twoPicks: true }, 0, "01011010"],
    ["grid", 3, {}, 0, "012120201021210102012"],
    ["rochester", 4, {}, 0, "0321123003"],
    ["rochester", 4, {}, 15, "10322301"],
    ["rochester", 4, {}, 60, "01233210"],
    ["rotisserie", 3, {}, 0, "01221001"],
    ["housman", 2, {}, 0, "010101101010"],
    ["housman", 3, { order: "snake" }, 0, "012102201021"],
    ["minesweeper", 3, {}, 27, "120021"],
    ["solomon", 2, {}, 0, "011001"],
  ])("in %s for %i with %j, from move %i, is %s", (mode, seats, settings, from, order) => {
    expect(orderOf(played(mode, seats, settings), from, from + order.length)).toBe(order);
  });
});

it("refills only the first line taken from a grid of three players, and offers no empty line", () => {
  const first = answer(start("grid", 3), 0, { option: 0 });
  const second = answer(first, 1, { option: 0 });
  expect([cellsOf(first)[0].includes("empty"), cellsOf(second)[0].slice(0, 3).join()]).toEqual([
    false,
    "empty,empty,empty",
  ]);
  expect(view(second, 2).prompts[0].options[0].label).toBe("Row 2");
});

it("grows the Winston piles that are passed, gives the stack's last card blind, and then forces the last pile", () => {
  let draft = start("winston", 2, {}, { packs: 1, packSize: 3 });
  for (let pile = 0; pile < 3; pile++) draft = answer(draft, 0, { option: 1 });
  expect([cellsOf(draft).map(({ length }) => length), sizesOf(draft)]).toEqual([
    [2, 2, 1],
    [1, 0],
  ]);
  for (let pile = 0; pile < 2; pile++) draft = answer(draft, 1, { option: 1 });
  expect(view(draft, 1).prompts[0].options).toEqual([{ label: "Take" }]);
});

it("turns up Minesweeper's centre and corners, and then the neighbours of each pick", () => {
  const faceUp = (draft) => cellsOf(draft)[0].flatMap((cell, at) => (cell.dealt ? at : []));
  const draft = start("minesweeper", 2);
  expect(faceUp(draft)).toEqual([0, 9, 44, 45, 80, 89]);
  expect(faceUp(answer(draft, 0, { picks: [cellsOf(draft)[0][9].id] }))).toEqual([0, 8, 19, 44, 45, 80, 89]);
  expect(faceUp(start("minesweeper", 2, { width: 5, height: 5, corners: false }))).toEqual([7, 11, 12, 13, 17]);
});

it("lets Solomon's divider make a pile of nothing", () => {
  expect(sizesOf(answer(answer(start("solomon", 2), 0, { cards: [] }), 1, { option: 0 }))).toEqual([8, 0]);
});

describe("an auction", () => {
  function sales(settings, first, second) {
    const opened = start("auction", 2, settings, { packSize: 3 });
    const waiting = answer(opened, 0, { bids: first });
    expect(view(waiting, 1).board).toEqual(view(opened, 1).board);
    const { sales, funds } = view(answer(waiting, 1, { bids: second }), null).board;
    return [sales.map(({ winner, price }) => `${winner} pays ${price}`), funds];
  }

  it("settles from the left, and gives a tie to the seat with more funds by then", () => {
    expect(sales({}, [10, 5, 0], [3, 5, 0])).toEqual([
      ["0 pays 10", "1 pays 5", "1 pays 0"],
      [190, 195],
    ]);
  });

  it("at second price charges the next bid or the reserve, and discards a card below the reserve", () => {
    const [sold] = sales({ price: "second", reserve: 4 }, [10, 1, 3], [6, 9, 0]);
    expect(sold).toEqual(["0 pays 6", "1 pays 4", "null pays 0"]);
  });
});

it("lets a teammate claim a card only once it has been released", () => {
  const opened = start("team-sealed", 4);
  const [copy] = cellsOf(opened, 0)[0];
  const claimed = answer(opened, 0, { cards: [copy.id] });
  for (const seat of [1, 2]) expect(() => answer(claimed, seat, { cards: [copy.id] })).toThrow("not on offer");
  const again = answer(answer(claimed, 0, { cards: [copy.id] }), 2, { cards: [copy.id] });
  expect([sizesOf(again), names(view(again, 2).pool)]).toEqual([[0, 0, 1, 0], [copy.card.name]]);
});

it("times a pick by the cards left, and makes later reviews longer", () => {
  const draft = start("booster", 2);
  const times = (style) =>
    [15, 13, 8, 1].map((length) => secondsFor(draft, { type: "pick", pack: { length } }, 70, style));
  expect([times("flat"), times("tournament")]).toEqual([
    [70, 70, 70, 70],
    [40, 35, 20, 5],
  ]);
  expect(times("falling").map(Math.round)).toEqual([70, 61, 39, 7]);
  expect([1, 2, 3, 4].map((round) => reviewSecondsBefore(round, 30))).toEqual([30, 45, 60, 60]);
});

describe("four times the cards", () => {
  const longer = { grid: "grids", minesweeper: "grids", housman: "rounds", solomon: "rounds" };
  it.each([...MODES.keys()].filter((mode) => mode !== "sealed"))(
    "are looked at about four times as often in %s",
    (mode) => {
      function looks(scale) {
        let count = 0;
        const all = listOf(
          NAMES.slice(0, 50 * scale)
            .map((name) => `60 ${name}`)
            .join("\n"),
        );
        const cards = all.cards.map((card) => new Proxy(card, { get: (card, key) => ++count && card[key] }));
        const modeSettings = longer[mode] ? { [longer[mode]]: 6 * scale } : mode === "rotisserie" ? { picks: 20 } : {};
        const seats = MODES.get(mode).seats.least;
        const draft = startDraft({ ...all, cards }, { mode, seats, packs: 6 * scale, seed: 1, modeSettings });
        playBots(draft, new Array(seats).fill(newBot()));
        return count;
      }
      expect(looks(4) / looks(1)).toBeLessThan(5.5);
    },
  );
});
