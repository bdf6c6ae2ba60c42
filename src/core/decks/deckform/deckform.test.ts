import fc from "fast-check";
import mtgParser from "mtg-parser";
import { describe, expect, it } from "vitest";
import deckform from "./index.ts";

const SOURCE = `
game = Magic   # a comment
size = 60
ranked = FALSE

deck {
  name = "Burn # 1"
  main {
    4 Lightning   Bolt
    2x "Fire // Ice"
    Mountain
    "__proto__"
    2 lightning bolt
  }
}
Deck {
  size = null
  side {}
}
`;

describe("deckform", () => {
  it("reads directives, repeated blocks that inherit and override, and card lists", () => {
    const main = { "LIGHTNING BOLT": 6, "Fire // Ice": 2, MOUNTAIN: 1, ["__proto__"]: 1 };
    const top = { GAME: "Magic", SIZE: 60, RANKED: false };
    expect(JSON.stringify(deckform(SOURCE))).toBe(
      JSON.stringify({
        ...top,
        DECK: [
          { ...top, NAME: "Burn # 1", MAIN: main },
          { ...top, SIZE: null, SIDE: {} },
        ],
      }),
    );
  });

  it("gives card lists no prototype, and totals them", () => {
    const { MAIN } = deckform(SOURCE).DECK[0];
    expect([Object.getPrototypeOf(MAIN), deckform.total(MAIN)]).toEqual([null, 10]);
  });

  it("folds quoted card names when asked", () => {
    expect(deckform(SOURCE, { caseFoldCards: true }).DECK[0].MAIN["FIRE // ICE"]).toBe(2);
  });

  it("throws every fault at once, with its line", () => {
    const source = 'a = 1\na = 2\n4 Opt\n}\ndeck {\n main {\n  1.5 Opt\n  "Opt\n  deeper {';
    expect(() => deckform(source)).toThrow(
      /^Line 2: .*\nLine 3: .*\nLine 4: .*\nLine 7: .*\nLine 8: .*\nLine 9: .*\nLine 6: MAIN is never closed/,
    );
  });

  it("exports any of its results so that they read back, with or without prototypes", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(...'"\\# {}=\n\u2028') }),
      fc.constant("__proto__"),
    );
    const value = fc.oneof(
      text,
      fc.integer(),
      fc.double({ min: 0.001, noNaN: true, noDefaultInfinity: true }),
      fc.boolean(),
      fc.constant(null),
    );
    const directives = fc.dictionary(fc.constantFrom("A", "B C", "1"), value);
    const lists = fc.dictionary(fc.constantFrom("MAIN", "X{"), fc.dictionary(text, fc.nat()));
    fc.assert(
      fc.property(directives, fc.array(fc.tuple(directives, lists), { minLength: 1, maxLength: 3 }), (top, blocks) => {
        const plain = JSON.parse(
          JSON.stringify({ ...top, DECK: blocks.map(([own, cards]) => ({ ...top, ...own, ...cards })) }),
        );
        const read = deckform(deckform.export(plain));
        expect(JSON.parse(JSON.stringify(read))).toEqual(plain);
        expect(deckform(deckform.export(read))).toEqual(read);
      }),
    );
  });

  it.each([
    ["mtgo", "// NAME : Tempo\n3 Opt\n1 Opt\nSB: 2 Negate"],
    ["mtgo", "// NAME : Tempo\n4 Opt\nSideboard\n2 Negate"],
    ["mws", "// NAME : Tempo\n4 [XLN] Opt\nSB:  2 [M20] Negate"],
    ["mtgs", "[DECK]\n4x\tOpt\nSideboard\n2x\tNegate\n[/DECK]"],
  ])("converts what mtg-parser makes of %s", (format, text) => {
    const [deck] = deckform(deckform.convert(mtgParser(text, format))).DECK;
    expect(deck).toEqual({ NAME: format === "mtgs" ? undefined : "Tempo", MAIN: { Opt: 4 }, SIDEBOARD: { Negate: 2 } });
  });

  it("refuses a count that mtg-parser lost", () => {
    expect(() => deckform.convert(mtgParser("4x Shock"))).toThrow('the count of "Shock"');
  });
});
