import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { hasShared, sharedJson, sharedPath } from "../../../../test/support/shared.ts";
import { decodeText } from "../../../core/text/decode.ts";
import { kindOfList } from "./kind-of-list.ts";

describe("the kind of a list", () => {
  it.each([
    ["4 Opt\n20 Island", "deck"],
    ["[metadata]\nName=Burn\n[Main]\n4 Shock", "deck"],
    ["[Rares(1)]\nOpt", "cube"],
    ['[Settings]\n{"name": "Friday"}', "cube"],
    ["name,CMC,Type,Color\nOpt,1,Instant,U", "cube"],
  ])("of %j is %s", (text, kind) => {
    expect(kindOfList(text)).toBe(kind);
  });

  it("is a cube when it is long, unless it has a sideboard", () => {
    const long = "1 Opt\n".repeat(180);
    expect([long, `${long}Sideboard\n1 Negate`].map(kindOfList)).toEqual(["cube", "deck"]);
  });

  it.skipIf(!hasShared).each([
    // The first three files are really cubes, and the fourth is a whole collection.
    [
      "deck",
      [
        "csv/cubecobra-dummcsv.csv",
        "csv/cubecobra-tol360.csv",
        "csv/moxfield-pauper-cube.csv",
        "csv/mtgo-testcollection.csv",
      ],
    ],
    // A short cube with no sections cannot be told apart from a deck.
    ["cube", ["ReplacementTest.txt"]],
  ])("is guessed for the real %ss", (kind, others) => {
    const files = Object.keys(sharedJson(`${kind}s/expected.json`));
    const wrong = files.filter(
      (file) => kindOfList(decodeText(readFileSync(sharedPath(`${kind}s/corpus/${file}`)))) !== kind,
    );
    expect(files.length).toBeGreaterThan(70);
    expect(wrong).toEqual(others);
  });
});
