import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { matcherFor } from "./matcher.ts";
import { parsePattern, requiredLiterals } from "./parse.ts";

const matches = (source, text) => matcherFor(parsePattern(source), () => {})(text);

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "ab", "A", " ", "—", ".", "[ab]", "[^a]", "\\w", "\\n", "\\.", "^", "$", "\\b", "\\B"),
    fc
      .tuple(fc.constantFrom("a", ".", "[b ]"), fc.constantFrom("*", "+", "?", "{2}", "{1,}", "{0,2}", "*?"))
      .map((parts) => parts.join("")),
    fc
      .tuple(tie("pattern"), tie("pattern"), fc.constantFrom("", "*", "+", "?"))
      .map(([a, b, times]) => `(${a}|${b})${times}`),
    fc
      .tuple(fc.constantFrom("?=", "?!", "?<=", "?<!", "?:"), tie("pattern"))
      .map(([kind, inner]) => `(${kind}${inner})`),
  ),
}));

describe("a regular expression", () => {
  it("matches just where JavaScript's does, and only text with its required literals", () => {
    const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aab .\n—"), maxLength: 8 }), { minLength: 8 });
    fc.assert(
      fc.property(pattern, texts, (source, each) => {
        fc.pre((source.match(/\(\?<?[=!]/g) ?? []).length <= 2);
        const parsed = parsePattern(source);
        const ours = matcherFor(parsed, () => {});
        for (const text of each) {
          expect([source, text, ours(text)]).toEqual([source, text, new RegExp(source, "im").test(text)]);
          if (ours(text)) for (const literal of requiredLiterals(parsed)) expect(text).toContain(literal);
        }
      }),
      { numRuns: 1500 },
    );
  });

  it.each([
    ["^{T}:", "{t}: add", "x {t}:"],
    ["^{2}{U}", "{2}{u}: draw", "{u}: draw"],
    ["{T}, {1}", "{t}, {1}", "{t}, "],
    ["add \\sm\\sm", "add {r}{2/g}", "add {r}{t}"],
    ["\\ss:", "{q}:", "q:"],
    ["\\spt", "a 1/1 elf", "and/or"],
    ["gets \\spp", "gets +x/+0", "gets -1/-1"],
    ["gets \\smm", "gets -1/-1", "gets +1/+1"],
    ["\\smh", "{w/u}", "{w/p}"],
    ["\\smp", "{g/w/p}", "{g/w}"],
    ["\\smr", "{g}{g}", "{g}{u}"],
    ["and\\/or", "and/or", "and or"],
  ])("%s reads Magic's symbols", (source, yes, no) => {
    expect([matches(source, yes), matches(source, no)]).toEqual([true, false]);
  });

  it.each([
    ["(a", "never closed"],
    ["a)", "closes nothing"],
    ["*a", "nothing to repeat"],
    ["[a", "not finished"],
    ["(a)\\1", "Back-references"],
    ["[z-a]", "not a valid class"],
    ["(?i)a", "Flags"],
    ["((){999}){999}", "repeats too much"],
  ])("%s is refused", (source, message) => {
    expect(() => matches(source, "")).toThrow(message);
  });
});
