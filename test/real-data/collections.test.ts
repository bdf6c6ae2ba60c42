// Real exports of thirteen tools, against the real catalogue.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readCollection, summarise, writeCollection } from "../../src/core/collection/index.ts";
import { hasErrors } from "../../src/core/text/diagnostic.ts";
import { openRealCatalogue } from "../support/cards.ts";
import { hasShared, sharedJson, sharedPath } from "../support/shared.ts";

describe.skipIf(!hasShared)("a real export", () => {
  const opened = hasShared && openRealCatalogue();

  it.each(Object.entries(sharedJson("collections/expected.json", { none: {} })))(
    "%s gives its copies and foils, and what we write of it reads back the same",
    async (file, { copies, foils }) => {
      const catalogue = await opened;
      const { value, diagnostics } = readCollection(readFileSync(sharedPath(`collections/corpus/${file}`)), catalogue);
      expect(hasErrors(diagnostics)).toBe(false);
      expect(summarise(value, catalogue)).toMatchObject({ copies, foils });

      const sample = { rows: value.rows.filter((_, at) => at % Math.ceil(value.rows.length / 200) === 0) };
      const again = (format) => readCollection(writeCollection(sample, format, catalogue).value, catalogue).value.rows;
      const cardsOf = (rows) => rows.map((row) => [row.count, row.name, row.finish, row.language, row.binder].join());
      expect(again("csv")).toEqual(sample.rows);
      for (const format of ["moxfield", "manabox"]) expect(cardsOf(again(format))).toEqual(cardsOf(sample.rows));
    },
  );
});
