import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { useUser } from "../accounts/session.ts";
import { api, dataOf } from "../api.ts";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";

/** The owner names and removes co-owners here. A co-owner can only leave. */
export function CoOwners({ saved: { id, owner, coOwners } }: { saved: SavedCube }): ReactElement {
  const queries = useQueryClient();
  const me = useUser()?.name;
  const onSuccess = (named: Pick<SavedCube, "coOwners">): unknown =>
    queries.setQueryData<SavedCube>(["cube", id], (cube) => cube && { ...cube, ...named });
  const adding = useMutation({
    mutationFn: (name: string) =>
      dataOf(api.POST("/cubes/{id}/co-owners", { params: { path: { id } }, body: { name } })),
    onSuccess,
  });
  const removing = useMutation({
    mutationFn: (name: string) =>
      dataOf(api.DELETE("/cubes/{id}/co-owners/{name}", { params: { path: { id, name } } })),
    onSuccess,
  });
  return (
    <section className="stack">
      {coOwners.length > 0 && (
        <ul className="stack" aria-label="Co-owners">
          {coOwners.map((name) => (
            <li key={name} className="row spread">
              {name} may edit this cube
              {(me === owner || me === name) && (
                <button
                  type="button"
                  className="button small"
                  aria-label={`Remove ${name}`}
                  onClick={() => removing.mutate(name)}
                >
                  Remove
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      {me === owner && (
        <Form
          key={coOwners.length}
          name="co-owner"
          onSubmit={(fields) => adding.mutateAsync(String(fields.get("coOwner")))}
        >
          <div className="cube-tags">
            <label className="field">
              A co-owner's account
              <input className="input" name="coOwner" required maxLength={32} autoCapitalize="off" autoComplete="off" />
            </label>
            <button type="submit" className="button" disabled={adding.isPending}>
              Add
            </button>
          </div>
        </Form>
      )}
      <ErrorNote error={adding.error ?? removing.error} />
    </section>
  );
}
