import { type ReactElement, useState } from "react";
import type { Tournament } from "../../../adapters/client/api/paths.ts";
import { TOURNAMENT_LIMITS } from "../../../core/tournament/tournament.ts";
import { api, dataOf } from "../api.ts";
import { DeleteButton } from "../ui/delete-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { storeToken, tournamentParams } from "../ui/tournament-tokens.ts";
import { useChange } from "./queries.ts";
import { SYSTEM_NAMES, type System, type TournamentProps } from "./wording.ts";

type Edit = Partial<Omit<Tournament["settings"], "bestOf"> & { name: string; ended: boolean; bestOf: 1 | 3 | 5 }>;

const DAY = 24 * 60;

export function SystemField({ value, onChange }: { value?: System; onChange?(system: System): void }): ReactElement {
  return (
    <label className="field">
      Pairings
      <select
        className="input"
        name="system"
        defaultValue={value}
        onChange={({ target }) => onChange?.(target.value as System)}
      >
        {Object.entries(SYSTEM_NAMES).map(([system, name]) => (
          <option key={system} value={system}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function SettingsButton({ tournament }: TournamentProps): ReactElement {
  return (
    <DialogButton label="Settings" title="Tournament settings">
      {(close) => <SettingsForm tournament={tournament} close={close} />}
    </DialogButton>
  );
}

function SettingsForm({ tournament, close }: TournamentProps & { close(): void }): ReactElement {
  const { id, name, settings, plannedRounds, status, isEnded } = tournament;
  const [system, setSystem] = useState(settings.system);
  const params = tournamentParams({ id });
  const edit = useChange((body: Edit) => api.PATCH("/tournaments/{id}", { params, body }));
  const isInDays = settings.roundMinutes !== null && settings.roundMinutes % DAY === 0;
  const isPods = system === "pods";

  function save(fields: FormData, changes: { has(name: string): boolean }): Promise<void> {
    const numberIn = (field: string): number => Number(fields.get(field));
    const all: Edit = {
      name: String(fields.get("name")),
      system,
      roundCount: numberIn("roundCount") || null,
      topCut: numberIn("topCut"),
      bestOf: numberIn("bestOf") as Edit["bestOf"],
      isOpen: fields.has("isOpen"),
    };
    const body: Edit = Object.fromEntries(
      Object.entries(all).filter(([field]) => changes.has(field) && (fields.has(field) || field === "isOpen")),
    );
    if (changes.has("length") || changes.has("unit")) body.roundMinutes = numberIn("length") * numberIn("unit") || null;
    return edit.mutateAsync(body).then(close);
  }

  const remove = (): Promise<unknown> =>
    dataOf(api.DELETE("/tournaments/{id}", { params, keepalive: true })).then(() => storeToken(id));

  return (
    <Form onSubmit={save}>
      <NameField defaultValue={name} />
      <SystemField value={settings.system} onChange={setSystem} />
      <div className="settings-grid">
        {(system === "swiss" || isPods) && (
          <>
            <label className="field">
              Rounds
              <input
                className="input"
                name="roundCount"
                type="number"
                min={1}
                max={TOURNAMENT_LIMITS.swissRounds}
                defaultValue={settings.roundCount ?? ""}
                placeholder={system === settings.system ? String(plannedRounds) : ""}
              />
            </label>
            <label className="field">
              Then a playoff
              <select className="input" name="topCut" defaultValue={settings.topCut}>
                {[...new Set([...(isPods ? [0, 4, 7, 10, 13, 16] : [0, 2, 4, 8, 16]), settings.topCut])].map((cut) => (
                  <option key={cut} value={cut}>
                    {cut === 0 ? "None" : `Top ${cut}`}
                  </option>
                ))}
              </select>
            </label>
          </>
        )}
        <label className="field">
          Round length
          <input
            className="input"
            name="length"
            type="number"
            min={1}
            placeholder="No clock"
            defaultValue={settings.roundMinutes ? settings.roundMinutes / (isInDays ? DAY : 1) : ""}
          />
        </label>
        <label className="field">
          Counted in
          <select className="input" name="unit" defaultValue={isInDays ? DAY : 1}>
            <option value={1}>Minutes</option>
            <option value={DAY}>Days</option>
          </select>
        </label>
        {!isPods && (
          <label className="field">
            Games in a match
            <select className="input" name="bestOf" defaultValue={settings.bestOf}>
              {[1, 3, 5].map((games) => (
                <option key={games} value={games}>
                  Best of {games}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      <label className="choice">
        <input type="checkbox" name="isOpen" defaultChecked={settings.isOpen} />
        Anyone with the link can add their name
      </label>
      <ErrorNote error={edit.error} />
      <div className="row spread">
        <div className="row">
          <DeleteButton id={id} name="this tournament" send={remove} leaveTo="/tournaments">
            Its results are taken out of every deck's record.
          </DeleteButton>
          {(status === "running" || isEnded) && (
            <button
              type="button"
              className="button"
              onClick={() => edit.mutate({ ended: !isEnded }, { onSuccess: close })}
            >
              {isEnded ? "Play on" : "End it now"}
            </button>
          )}
        </div>
        <button type="submit" className="button primary" disabled={edit.isPending}>
          Save
        </button>
      </div>
    </Form>
  );
}
