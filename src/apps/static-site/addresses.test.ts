import fc from "fast-check";
import { expect, it } from "vitest";
import { pagePaths, slugOf } from "./addresses.ts";

it.each([
  ["9 Land Stompy", "9-land-stompy"],
  ["Flurry Control_9.1.0", "flurry-control_910"],
  ["Lim-Dûl’s Æther — Straße", "lim-duls-aether-strasse"],
  ["../../etc/passwd", "etcpasswd"],
  ["青いデッキ", "青いデッキ"],
  ["🔥..", "deck"],
  ["NUL", "nul-deck"],
])("makes %j the slug %j", (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});

it("makes any name one short folder name", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 400, size: "max" }), (name) => {
      expect(slugOf(name)).toMatch(/^[^\s\p{Cc}./\\:?#%<>"*|]+$/u);
      expect(Buffer.byteLength(slugOf(name))).toBeLessThanOrEqual(240);
    }),
  );
});

it("gives no two decks one folder, in any case", () => {
  const paths = ["a", "a-2", "A", "a", "a-2"].map(pagePaths());
  expect(paths).toEqual(["a", "a-2", "A-3", "a-4", "a-2-2"].map((folder) => `${folder}/index.html`));
});
