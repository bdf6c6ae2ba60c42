import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { DATA_SOURCES } from "../../../core/cards/data-sources.ts";
import { api, dataOf } from "../api.ts";
import { ErrorNote } from "../ui/states.tsx";
import type { NewTable } from "./queries.ts";

/** The choices beside the cubes, on the form that opens a table. */
const SET_SOURCES = {
  set: "Boosters of one set",
  rounds: "A set for each round",
  chaos: "Chaos: packs of many sets",
  jumpstart: "Jumpstart",
};
const ROUNDS = ["First round", "Second round", "Third round"];

type SetSource = keyof typeof SET_SOURCES;

export function isSetSource(source: string): source is SetSource {
  return Object.hasOwn(SET_SOURCES, source);
}

export function SetOptions(): ReactElement {
  return (
    <optgroup label="Real sets">
      {Object.entries(SET_SOURCES).map(([source, label]) => (
        <option key={source} value={source}>
          {label}
        </option>
      ))}
    </optgroup>
  );
}

/** Reads the fields of `SetChoice`. */
export function boostersIn(source: SetSource, fields: FormData): Pick<NewTable, "boosters"> {
  return { boosters: { sets: fields.getAll("set").map(String), chaos: source === "chaos" } };
}

export function SetChoice({ source }: { source: SetSource }): ReactElement {
  const { data, error } = useQuery({
    queryKey: ["boosters"],
    queryFn: ({ signal }) => dataOf(api.GET("/boosters", { params: { query: { limit: 2000 } }, signal })),
  });
  const [chosen, setChosen] = useState<string[]>([]);
  if (!data) return error ? <ErrorNote error={error} /> : <p className="faint">Finding the sets…</p>;

  const offers = data.filter(({ kind }) => (kind === "jumpstart") === (source === "jumpstart"));
  const labels = { set: ["Set"], rounds: ROUNDS, chaos: [], jumpstart: ["Set"] }[source];
  const offerAt = (at: number): (typeof offers)[number] | undefined =>
    offers.find(({ code }) => code === chosen[at]) ?? offers.find(({ isReal }) => isReal) ?? offers[0];
  const hasSheets = data.some(({ isReal }) => isReal);
  const isReal = hasSheets && labels.every((_, at) => offerAt(at)?.isReal);
  const { credit } = DATA_SOURCES.boosters;
  return (
    <>
      {labels.map((label, at) => (
        <label key={label} className="field">
          {label}
          <select
            className="input"
            name="set"
            required
            value={offerAt(at)?.code}
            onChange={({ target }) => setChosen(Object.assign([...chosen], { [at]: target.value }))}
          >
            {offers.map(({ code, name, releasedAt, isReal }) => (
              <option key={code} value={code}>
                {`${name} (${releasedAt.slice(0, 4)})${isReal ? "" : ", an imitation"}`}
              </option>
            ))}
          </select>
        </label>
      ))}
      <p className={isReal ? "faint" : "note caution"}>
        {source === "chaos" && "Each pack comes from one of up to twelve sets, which are chosen at random. "}
        {source === "jumpstart" && "Each player opens two themed packs, which together are a deck. "}
        {isReal ? (
          <>
            The packs have the real sheets and odds, from <a href={credit.url}>{credit.name}</a>.
          </>
        ) : offers.length === 0 ? (
          "This site has no such boosters yet."
        ) : (
          "An imitation goes by rarity alone, with no special slots or bonus sheets."
        )}
        {!hasSheets && (
          <>
            {" "}
            The site's owner can install the real boosters with <code>deckwright cards sync</code>.
          </>
        )}
      </p>
    </>
  );
}
