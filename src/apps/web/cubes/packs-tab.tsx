import type { ReactElement } from "react";
import { type Cube, type CubeCard, shownName } from "../../../core/cube/cube.ts";
import type { PackCard } from "../../../core/cube/packs/make-packs.ts";
import { setParams, useOption, useParam } from "../ui/address.ts";
import { Select } from "../ui/choosers.tsx";
import { Form } from "../ui/form.tsx";
import { Loaded } from "../ui/states.tsx";
import { CubeCardItem } from "./cube-card.tsx";
import { useJob } from "./use-job.ts";

const COUNTS = { 1: "1", 3: "3", 6: "6", 24: "24" } as Record<string, string>;

export function PacksTab({ cube }: { cube: Cube }): ReactElement {
  const seed = useParam("seed") || "1";
  const count = useOption("count", COUNTS);
  const packs = useJob("packs", cube, { seed, count: Number(count.value) });
  const dealAnother = (): void => setParams({ seed: String(Math.floor(Math.random() * 1e6)) }, { push: true });

  // Slot and sheet names are left out when the list defines no slots.
  const captionOf = ({ slot, sheet, foil }: PackCard): string =>
    [...new Set(cube.layoutSource === "none" ? [] : [slot, shownName(sheet)]), foil && "foil"]
      .filter(Boolean)
      .join(" · ");

  return (
    <div className="stack">
      <div className="row pack-order">
        <button type="button" className="button primary" onClick={dealAnother}>
          Deal again
        </button>
        <Select label="Packs" {...count} />
        <Form onSubmit={async (fields) => setParams({ seed: String(fields.get("seed")) }, { push: true })}>
          <div className="row">
            <label className="field inline">
              Seed
              <input key={seed} className="input" name="seed" size={8} defaultValue={seed} maxLength={200} />
            </label>
            <button type="submit" className="button">
              Use this seed
            </button>
          </div>
        </Form>
      </div>
      <Loaded query={packs} what="packs">
        {(dealt) =>
          [...dealt.entries()].map(([at, pack]) => (
            <section key={at} className="stack" aria-label={`Pack ${at + 1}`}>
              <h2>Pack {at + 1}</h2>
              <ul className="card-grid">
                {[...pack.entries()].map(([place, dealtCard]) => (
                  <CubeCardItem
                    key={place}
                    cube={cube}
                    card={{ ...(cube.cards[dealtCard.card] as CubeCard), foil: dealtCard.foil }}
                    caption={captionOf(dealtCard)}
                  />
                ))}
              </ul>
            </section>
          ))
        }
      </Loaded>
    </div>
  );
}
