import { z } from "zod";
import { Failure } from "../../../text/failure.ts";
import { compareText } from "../../../text/order.ts";
import { LANGUAGES, type NameRows, withoutReadings } from "../../foreign-names.ts";
import { nameKey } from "../../names.ts";
import { storeTable, TableWriter } from "../../table-writer.ts";
import { checked, type SideBuilder, sortedByKey } from "./builder.ts";

const CODES = new Map(Object.entries(LANGUAGES).map(([code, language]) => [language, code]));

const name = z.string().max(400);
/** MTGJSON has an entry for each face. Cards that share an English name, as some joke cards do, share one list. */
const faces = z
  .array(
    z.object({
      name,
      identifiers: z.object({ scryfallOracleId: name.optional() }),
      foreignData: z
        .array(z.object({ language: name, name: name.optional(), faceName: name.optional() }))
        .max(200)
        .default([]),
    }),
  )
  .min(1);

export function namesBuilder(): SideBuilder {
  const cards = new TableWriter<NameRows["cards"]>();
  const written = new Map<string, { row: number; keys: string[] }>();
  return {
    add: checked(faces, (entries) => {
      for (const { name: english, identifiers } of entries) {
        const oracleId = identifiers.scryfallOracleId;
        if (!oracleId || written.has(oracleId)) continue;
        const foreign = entries
          .filter((entry) => entry.identifiers.scryfallOracleId === oracleId)
          .flatMap(({ foreignData }) => foreignData);
        const names = new Map<string, string>();
        const keys = new Set<string>();
        for (const { language, name = "", faceName = "" } of foreign) {
          const [code, full] = [CODES.get(language) ?? language.toLowerCase(), withoutReadings(name || faceName)];
          if (full && !names.has(code)) names.set(code, full);
          for (const each of [full, withoutReadings(faceName), ...full.split(" // ")]) keys.add(nameKey(each));
        }
        keys.delete("");
        if (names.size > 0)
          written.set(oracleId, { row: cards.add({ oracleId, english, names: [...names] }), keys: [...keys] });
      }
      return undefined;
    }),
    finish() {
      if (written.size === 0) throw new Failure("none of its cards has a foreign name");
      const sorted = sortedByKey(written).map(([, card]) => card);
      const keys = sorted.flatMap(({ keys }, card) => keys.map((key) => ({ key, card })));
      return {
        cards: cards.finish(sorted.map(({ row }) => row)),
        keys: storeTable<NameRows["keys"]>(keys.sort((a, b) => compareText(a.key, b.key))),
      };
    },
  };
}
