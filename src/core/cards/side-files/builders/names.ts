import { z } from "zod";
import { Failure } from "../../../text/failure.ts";
import { compareText } from "../../../text/order.ts";
import { LANGUAGES, type NameRows, withoutReadings } from "../../foreign-names.ts";
import { nameKey } from "../../names.ts";
import { storeTable, TableWriter } from "../../table-writer.ts";
import { addTo, checked, type SideBuilder, sortedByKey } from "./builder.ts";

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
  const written = new Map<string, number>();
  const keyRows: NameRows["keys"][] = [];
  // There are a quarter of a million keys, but only a few different lists of languages.
  const lists = new Map<string, string[]>();
  function shared(languages: string[]): string[] {
    const list = lists.get(languages.join()) ?? languages;
    lists.set(languages.join(), list);
    return list;
  }

  return {
    add: checked(faces, (entries) => {
      for (const { name: english, identifiers } of entries) {
        const oracleId = identifiers.scryfallOracleId;
        if (!oracleId || written.has(oracleId)) continue;
        const foreign = entries
          .filter((entry) => entry.identifiers.scryfallOracleId === oracleId)
          .flatMap(({ foreignData }) => foreignData);
        const names = new Map<string, string>();
        const keys = new Map<string, string[]>();
        for (const { language, name = "", faceName = "" } of foreign) {
          const [code, full] = [CODES.get(language) ?? language.toLowerCase(), withoutReadings(name || faceName)];
          if (full && !names.has(code)) names.set(code, full);
          for (const each of new Set([full, withoutReadings(faceName), ...full.split(" // ")])) {
            const key = nameKey(each);
            if (key && !keys.get(key)?.includes(code)) addTo(keys, key, code);
          }
        }
        if (names.size === 0) continue;
        const row = cards.add({ oracleId, english, languages: [...names.keys()].sort(), names: [...names] });
        written.set(oracleId, row);
        for (const [key, languages] of keys) keyRows.push({ key, card: row, languages: shared(languages) });
      }
      return undefined;
    }),
    finish() {
      if (written.size === 0) throw new Failure("none of its cards has a foreign name");
      const order = sortedByKey(written).map(([, row]) => row);
      const placeOf = new Map(order.map((row, place) => [row, place]));
      for (const key of keyRows) key.card = placeOf.get(key.card) as number;
      return { cards: cards.finish(order), keys: storeTable(keyRows.sort((a, b) => compareText(a.key, b.key))) };
    },
  };
}
