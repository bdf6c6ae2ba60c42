// The lobby's choice of game. It lists the modes that have room for everyone who has joined.
import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { type Mode, seatsInWords } from "../../../core/draft/modes/mode.ts";
import { MODES, modeNamed } from "../../../core/draft/modes/registry.ts";
import { counted } from "../../../core/text/words.ts";
import { ErrorNote } from "../ui/states.tsx";
import { type TableEdit, useTableEdit } from "./queries.ts";

export type ModeId = NonNullable<TableEdit["mode"]>;

export function ModeChoice({ table: { id, seats, settings, you } }: { table: DraftTable }): ReactElement {
  const edit = useTableEdit(id);
  if (!you.isHost) {
    const { name, about } = modeNamed(settings.mode);
    return (
      <section className="panel padded">
        <h2>{name}</h2>
        <p>{about.join(" ")}</p>
      </section>
    );
  }
  const players = Math.max(1, seats.length);
  const possible = [...MODES].filter(([, mode]) => mode.seats.most >= players);
  const suits = ({ seats: { least, usual }, isSealed }: Mode): boolean =>
    least <= players && (isSealed || usual <= players + 1) && players <= 2 * usual;
  const groups = [
    { title: `Good for ${counted(players, "player")}`, modes: possible.filter(([, mode]) => suits(mode)) },
    { title: "Other games, with bots in any empty seats", modes: possible.filter(([, mode]) => !suits(mode)) },
  ];
  return (
    <section className="panel padded stack">
      <h2>Game</h2>
      {groups
        .filter(({ modes }) => modes.length > 0)
        .map(({ title, modes }) => (
          <fieldset key={title} className="modes">
            <legend className="eyebrow">{title}</legend>
            {modes.map(([mode, each]) => (
              <div key={mode}>
                <label className="choice">
                  <input
                    type="radio"
                    name="mode"
                    checked={mode === settings.mode}
                    onChange={() => edit.mutate({ mode: mode as ModeId })}
                  />
                  <span>
                    <b>{each.name}</b> <small className="faint">for {seatsInWords(each)}</small>
                    <small className="mode-about">{each.about.join(" ")}</small>
                  </span>
                </label>
                {edit.error && edit.variables.mode === mode && (
                  <div className="stack">
                    <ErrorNote error={edit.error} />
                    {!settings.withReplacement && !edit.variables.withReplacement && (
                      <button
                        type="button"
                        className="button"
                        onClick={() => edit.mutate({ mode: mode as ModeId, withReplacement: true })}
                      >
                        Let cards repeat
                      </button>
                    )}
                  </div>
                )}
              </div>
            ))}
          </fieldset>
        ))}
    </section>
  );
}
