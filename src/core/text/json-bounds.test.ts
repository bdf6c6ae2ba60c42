import fc from "fast-check";
import { expect, it } from "vitest";
import { exceededJsonLimit, fitsAsJson, JsonMeter } from "./json-bounds.ts";

const json = fc.jsonValue({ stringUnit: fc.constantFrom(...'a"\\[]{},: \né😀') });
const valuesIn = (value) =>
  value && typeof value === "object" ? Object.values(value).reduce((sum, each) => sum + valuesIn(each), 1) : 1;

it("counts the values of any JSON, however its bytes are split", () => {
  fc.assert(
    fc.property(json, fc.nat(2), (value, indent) => {
      const meter = new JsonMeter();
      for (const byte of Buffer.from(JSON.stringify(value, null, indent))) meter.read(Uint8Array.of(byte));
      expect(meter.values).toBe(valuesIn(value));
    }),
  );
});

it("allows JSON up to each limit, and names the one that is passed", () => {
  const limits = { depth: 2, values: 7, items: 3 };
  const texts = ["[[1,2,3],{},[]]", "[[[]]]", "[1,2,3,4]", "[[1,2,3],[4,5,6]]"];
  expect(texts.map((text) => exceededJsonLimit(text, limits))).toEqual([
    undefined,
    "be at most 2 deep",
    "hold at most 3 items in one list or object",
    "hold at most 7 values",
  ]);
});

it("knows to the byte how long data is as JSON", () => {
  fc.assert(
    fc.property(json, (value) => {
      const bytes = Buffer.byteLength(JSON.stringify(value));
      expect([fitsAsJson(value, bytes), fitsAsJson(value, bytes - 1)]).toEqual([true, false]);
    }),
  );
});

it("gives up early on data whose JSON would fill any memory", () => {
  const row = new Array(100_000).fill("x".repeat(100_000));
  expect(fitsAsJson(new Array(100_000).fill(row), 1_000_000)).toBe(false);
});
