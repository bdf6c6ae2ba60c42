import { expect, it } from "vitest";
import { arrange } from "./arrange.ts";

it("makes one group of tags that differ only in letter case, with each card in it once", () => {
  const tagged = { Cultivate: ["ramp"], Farseek: ["Ramp", "RAMP", "Early"], Opt: [] };
  const lines = Object.entries(tagged).map(([name, tags]) => ({ name, tags, zone: "main", count: 1, cents: 0 }));
  expect(arrange(lines, "tag", "name").map(([title, group]) => [title, group.map(({ name }) => name)])).toEqual([
    ["#Early", ["Farseek"]],
    ["#ramp", ["Cultivate", "Farseek"]],
    ["No tag", ["Opt"]],
  ]);
});
