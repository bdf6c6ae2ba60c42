import { expect, it } from "vitest";
import { openRealCatalogue } from "../../../../test/support/cards.ts";
import { hasShared } from "../../../../test/support/shared.ts";
import { withSharedSideFiles } from "../../../../test/support/side-files.ts";
import { search } from "../../../core/search/index.ts";
import { SYNTAX } from "./syntax.ts";

it.skipIf(!hasShared)("each example of the search help finds cards", async () => {
  const real = await withSharedSideFiles(await openRealCatalogue(), "sets", "tags");
  const queries = Object.values(SYNTAX).flatMap(Object.keys);
  expect(queries.length).toBeGreaterThan(20);
  const owned = new Uint8Array(real.cardCount).fill(1);
  expect(queries.filter((query) => search(real, query, { owned }).total === 0)).toEqual([]);
});
