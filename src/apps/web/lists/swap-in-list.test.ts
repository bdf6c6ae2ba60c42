import { expect, it } from "vitest";
import { swapInList } from "./swap-in-list.ts";

it.each([
  ["4x lightning  BOLT #burn", "Lightning Bolt", "4x Shock #burn"],
  ["SB: 2 Lightning Bolt (M10) 146", "Lightning Bolt", "SB: 2 Shock"],
  ["2 [M10:146] Lightning Bolt", "Lightning Bolt", "2 Shock"],
  ["1 Brazen Borrower", "Brazen Borrower // Petty Theft", "1 Shock"],
  ["1 Fire/Ice", "Fire // Ice", "1 Shock"],
  ["1 Lim-Dul’s Vault", "Lim-Dûl's Vault", "1 Shock"],
  ["1 Lim-Dûl's Vault", "Lim-Dûl's Vault", "1 Shock"],
  ['<card number="2" name="Tormod&apos;s Crypt"/>', "Tormod's Crypt", '<card number="2" name="Shock"/>'],
])("swaps the card in %s, and on no other line", (text, name, swapped) => {
  expect(swapInList(`${text}\n${text}`, { line: 2, name, to: "Shock" })).toBe(`${text}\n${swapped}`);
});
