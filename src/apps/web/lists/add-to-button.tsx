import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { ZONE_NAMES, ZONES, type Zone } from "../../../core/decks/deck.ts";
import { useUser } from "../accounts/session.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf, fetchAllPages } from "../api.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Loaded } from "../ui/states.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { ValidationErrors } from "../ui/validation-errors.tsx";

/** A deck or a cube that cards can be added to. */
interface Target {
  kind: "decks" | "cubes";
  id: string;
  name: string;
}

const GROUPS = { decks: "Decks", cubes: "Cubes" } as const;
const LAST_TARGET = "add to";

/** Adds a card to one of the player's decks or cubes. */
export function AddToButton({ name, look }: { name: string; look?: string }): ReactElement {
  const label = (
    <>
      Add <span className="visually-hidden">{name}</span> to…
    </>
  );
  return (
    <DialogButton label={label} title={`Add ${name}`} look={look}>
      {() => (
        <SignInGate why="Sign in to add it to a deck or a cube.">
          <Targets name={name} />
        </SignInGate>
      )}
    </DialogButton>
  );
}

function Targets({ name }: { name: string }): ReactElement {
  const targets = useQuery({
    queryKey: ["targets", useUser()?.id],
    async queryFn(): Promise<Target[]> {
      const [decks, cubes] = await Promise.all([
        fetchAllPages((query) => api.GET("/decks", { params: { query } })),
        fetchAllPages((query) => api.GET("/cubes", { params: { query } })),
      ]);
      return [
        ...decks.map(({ id, name }): Target => ({ kind: "decks", id, name })),
        ...cubes.map(({ id, name }): Target => ({ kind: "cubes", id, name })),
      ];
    },
    gcTime: 0,
  });
  return (
    <Loaded query={targets} what="decks and cubes">
      {(all) => (
        <>
          {all.length > 0 && <AddForm name={name} targets={all} />}
          <Link href="/decks/new" state={{ list: `1 ${name}\n` }}>
            Start a new deck with it
          </Link>
        </>
      )}
    </Loaded>
  );
}

function AddForm({ name, targets }: { name: string; targets: Target[] }): ReactElement {
  const queries = useQueryClient();
  const [id, setId] = useState(() => readStorage("sessionStorage", LAST_TARGET));
  const target = targets.find((each) => each.id === id) ?? (targets[0] as Target);
  const adding = useMutation({
    async mutationFn(fields: FormData) {
      const [params, count] = [{ path: { id: target.id } }, Number(fields.get("count"))];
      const zone = fields.get("zone") as Zone;
      const sheet = String(fields.get("sheet") ?? "").trim() || undefined;
      if (target.kind === "decks")
        await dataOf(api.POST("/decks/{id}/cards/batch", { params, body: { cards: [{ name, count, zone }] } }));
      else await dataOf(api.POST("/cubes/{id}/cards/batch", { params, body: { cards: [{ name, count, sheet }] } }));
      writeStorage("sessionStorage", LAST_TARGET, target.id);
      void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey.includes(target.id) });
      return { ...target, count };
    },
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        adding.mutate(new FormData(event.currentTarget));
      }}
    >
      <label className="field">
        Deck or cube
        <select className="input" value={target.id} onChange={(event) => setId(event.target.value)}>
          {Object.entries(GROUPS).map(([kind, label]) => (
            <optgroup key={kind} label={label}>
              {targets
                .filter((each) => each.kind === kind)
                .map((each) => (
                  <option key={each.id} value={each.id}>
                    {each.name}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </label>
      <div className="row">
        <label className="field">
          Copies
          <input className="input" type="number" name="count" min={1} max={999} defaultValue={1} required />
        </label>
        {target.kind === "cubes" && (
          <label className="field">
            Sheet
            <input className="input" name="sheet" placeholder="If the cube has several" maxLength={200} />
          </label>
        )}
        {target.kind === "decks" && (
          <label className="field">
            Zone
            <select className="input" name="zone" defaultValue="main">
              {ZONES.map((zone) => (
                <option key={zone} value={zone}>
                  {ZONE_NAMES[zone]}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      <ValidationErrors error={adding.error} />
      {adding.data && (
        <p className="note good" role="status">
          Added {adding.data.count} to <Link href={`/${adding.data.kind}/${adding.data.id}`}>{adding.data.name}</Link>.
        </p>
      )}
      <button type="submit" className="button primary" disabled={adding.isPending}>
        Add
      </button>
    </form>
  );
}
