import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LongText, lazy } from "../../core/text/lazy.ts";
import { parseInTurns, stringifyInTurns } from "./json-in-turns.ts";

const LONG = 'a"]\\'.repeat(20_000);

describe("JSON in turns", () => {
  it("is written and read as the native functions do it", async () => {
    const property = fc.asyncProperty(fc.jsonValue(), fc.jsonValue(), fc.string(), async (a, b, key) => {
      const value = { a, [key]: [b, { gone: undefined, LONG, a }, undefined, [], {}], b };
      const text = JSON.stringify(value);
      expect((await stringifyInTurns(value)) === text).toBe(true);
      expect(JSON.stringify(await parseInTurns(text)) === text).toBe(true);
    });
    await fc.assert(property, { numRuns: 50, seed: 1 });
  });

  it("reads white space, and long strings of escapes and surrogate pairs", async () => {
    const value = { [LONG]: [`a${"😀".repeat(70_000)}`, "\u0001\n".repeat(70_000), {}, [], -1.5e30], last: null };
    const text = ` ${JSON.stringify(value, null, "\t").replace(/\[\]|\{\}|30/g, (mark) => (mark === "30" ? mark.padEnd(70_000) : mark[0].padEnd(70_000) + mark[1]))}\n`;
    expect(JSON.stringify(await parseInTurns(text)) === JSON.stringify(value)).toBe(true);
    expect((await stringifyInTurns(value)) === JSON.stringify(value)).toBe(true);
  });

  it.each(['["@",]', '["@" 1]', '{"a":"@",}', '{"a" "@"}', '"@\\u12"', '"@\\x"', '"@\n"'])(
    "refuses %j",
    async (text) => {
      await expect(parseInTurns(text.replace("@", "x".repeat(70_000)))).rejects.toThrow(SyntaxError);
    },
  );

  it("writes lazy parts in order", async () => {
    let made = 0;
    const value = [lazy(() => ++made), { text: new LongText(() => ["a\n", '"']) }, lazy(() => ++made)];
    expect(JSON.parse(await stringifyInTurns(value))).toEqual([1, { text: 'a\n"' }, 2]);
  });

  it.each([(text) => text.slice(0, -1), (text) => text.slice(0, 70_000), (text) => `${text}]`])(
    "refuses text that is cut short or runs on (%#)",
    async (damage) => {
      await expect(parseInTurns(damage(JSON.stringify([{ LONG }, 1])))).rejects.toThrow(SyntaxError);
    },
  );
});
