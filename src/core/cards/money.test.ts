import { expect, it } from "vitest";
import { formatCents, formatDollars, parseCents } from "./money.ts";

it("loses no cent of any price up to $20, as floating point does", () => {
  for (let cents = 0; cents <= 2000; cents++) expect(parseCents(formatCents(cents))).toBe(cents);
});

it("reads short amounts and refuses what is not whole cents", () => {
  expect(["7", "7.5", "0.530", "0.535", "-1", "1e3", ""].map(parseCents)).toEqual([
    700,
    750,
    53,
    null,
    null,
    null,
    null,
  ]);
});

it("groups thousands", () => {
  expect([5, 123_456_789].map(formatDollars)).toEqual(["$0.05", "$1,234,567.89"]);
});
