import { expect, it } from "vitest";
import { catalogueOf, record } from "../../../test/support/cards.ts";

it.each(["legal", "restricted", "banned"])("keeps a card %s in Old School whichever printing comes first", (status) => {
  const printings = [
    record("Sol Ring", { set: "c21", edhrec_rank: 1, legalities: { oldschool: "not_legal" } }),
    record("Sol Ring", { set: "lea", legalities: { oldschool: status } }),
  ];
  for (const order of [printings, printings.toReversed()]) {
    expect(catalogueOf(...order).find("Sol Ring").legalities.oldschool).toBe(status);
  }
});
