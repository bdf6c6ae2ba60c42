import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { starter } from "../../../test/support/cards.ts";
import { cubeOf, lines } from "../../../test/support/cubes.ts";
import { names, tableOf } from "../../../test/support/drafts.ts";
import { readCube } from "../cube/index.ts";
import { isOver, simulate, startDraft, view } from "./index.ts";
import { MODES } from "./modes/registry.ts";

describe("a booster draft", () => {
  it("passes left, then right, and opens a round only when no pack is out", () => {
    const table = tableOf(["a b | c d | e f", "g h | i j | k l"]).pick(0, "a").pick(1, "c").pick(2, "e");
    expect([0, 1, 2].map(table.pack)).toEqual(["f", "b", "d"]);
    expect(table.pick(0, "f").pick(1, "b").pack(0)).toBe("");
    table.pick(2, "d").pick(0, "g").pick(1, "i").pick(2, "k");
    expect([0, 1, 2].map(table.pack)).toEqual(["j", "l", "h"]);
  });

  it("queues packs at a slow seat, in the order that they came", () => {
    const table = tableOf(["a b c | d e f | g h i"]).pick(0, "a").pick(2, "g").pick(0, "h");
    expect(view(table.draft, null).seats.map(({ holding }) => holding)).toEqual([0, 3, 0]);
    expect([table.pack(1), table.pick(1, "d").pack(1), table.pick(1, "b").pack(1)]).toEqual(["d e f", "b c", "i"]);
  });

  it("takes picks and burns by round and by turn, capped by the pack", () => {
    const cube = cubeOf(lines({ W: 60 }), {
      boosterSettings: [
        { picks: [3, 2, 1], burns: [1, 0] },
        { picks: 2, burns: 3 },
      ],
    });
    const { turns } = simulate(cube, { seats: 2, packSize: 8, seed: 1 }).seats[0];
    expect(turns.map(({ picked, burned }) => `${picked.length}/${burned.length}`).join(" ")).toBe(
      "3/1 2/0 1/0 1/0 2/3 2/1 3/1 2/0 1/0 1/0",
    );
  });

  it("makes burns compulsory", () => {
    const table = tableOf(["a b | c d"], {}, { settings: { boosterSettings: [{ burns: 1 }] } });
    expect(() => table.pick(0, "a")).toThrow("Pick 1 card and burn 1.");
    expect(() => table.pick(0, "a", { burn: "a" })).toThrow("named twice");
  });

  it("refuses an action a second time", () => {
    const table = tableOf(["a b | c d"]).pick(1, "c").pick(0, "a");
    expect(() => table.act(table.draft.log[1])).toThrow("That is not what this seat is being asked now.");
  });

  it("deals predetermined layouts by round, and lets the host override the list", () => {
    const layouts = { A: { weight: 1, slots: { White: 2 } }, B: { weight: 1, slots: { Blue: 3 } } };
    const sheets = `[White]\n${lines({ W: 20 })}[Blue]\n${lines({ U: 20 })}`;
    const cube = cubeOf(sheets, { layouts, predeterminedLayouts: ["B", "A"] });
    const letters = (options) =>
      names(simulate(cube, { seats: 2, seed: 1, ...options }).seats[0].pool)
        .join("")
        .replace(/\d/g, "");
    expect(letters()).toBe("UUUWW");
    expect(letters({ packs: 3, boosterSettings: [{ picks: [1], burns: [5] }] })).toBe("UWU");
  });

  it("gives official cards their effects undeclared", () => {
    const { value: cube } = readCube("60 Cogwork Librarian", starter);
    expect(view(simulate(cube, { seats: 2, packs: 1, seed: 1 }), null).seats[0].faceUp.length).toBeGreaterThan(0);
  });

  it.each([
    [{ seats: 1 }, "The number of seats must be a whole number from 2 to 32"],
    [{ seats: 33 }, "from 2 to 32"],
    [{ seats: 8, withReplacement: false }, 'Sheet "Main" has 60 cards, but 24 packs need 360.'],
    [{ seats: 32, packs: 100 }, "A draft may hold at most 10,000 cards"],
    [{ seats: 2, packSize: 101 }, "at most 100 cards"],
    [{ seats: 2, boosterSettings: [{ picks: [0], burns: [0] }] }, "The number of picks"],
    [{ seats: 2, mode: "chaos" }, "Use booster, sealed, winston,"],
  ])("refuses %j", (options, message) => {
    const cube = cubeOf(lines({ W: 60 }), { withReplacement: true });
    expect(() => startDraft(cube, { seed: 1, ...options })).toThrow(message);
  });
});

describe("sealed", () => {
  it("gives each seat six packs, and shows it only its own", () => {
    const { value: cube } = readCube(readFileSync("examples/cubes/starter-cube.txt"), starter);
    const draft = startDraft(cube, { mode: "sealed", seats: 3, seed: 1 });
    expect([isOver(draft), view(draft, 2).pool.length, view(draft, null).pool]).toEqual([true, 90, []]);
  });
});

describe("another mode", () => {
  it("needs only an entry in the table", () => {
    // Face-up piles that the seats take in turn, as in Winchester and Grid.
    MODES.set("piles", {
      start: (_, piles) => ({ piles, turn: 0 }),
      prompts: ({ play: { piles, turn }, seats }, seat) =>
        piles.length > 0 && turn % seats.length === seat
          ? [
              {
                type: "choice",
                id: `${turn}`,
                cards: piles.flat(),
                options: piles.map(names).map(([label]) => ({ label })),
              },
            ]
          : [],
      act({ play, seats }, { seat, option }) {
        seats[seat].pool.push(...play.piles.splice(option, 1)[0]);
        play.turn++;
      },
      progress: ({ turn }) => ({ round: 0, turn, passing: null, holding: 0 }),
      isOver: ({ piles }) => piles.length === 0,
      copy: (play) => ({ ...play, piles: [...play.piles] }),
    });
    onTestFinished(() => MODES.delete("piles"));
    const table = tableOf(["a b | c d"], {}, { mode: "piles" }).choose(0, "c").choose(1, "a");
    expect([table.pool(0), table.pool(1), table.isOver()]).toEqual(["c d", "a b", true]);
  });
});
