// The lobby's settings. Everyone sees them, and the server checks each change by the host against the cube.
import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { Segmented, Select } from "../ui/choosers.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { type TableEdit, useTableEdit } from "./queries.ts";

export const MODE_NAMES = { booster: "Booster draft", sealed: "Sealed" };

const SWITCHES = {
  colorBalance: "Balance each pack's colours",
  duplicateProtection: "No duplicates in a pack",
  withReplacement: "Cards can repeat across packs",
  shuffleSeats: "Shuffle the seats",
} as const;

const TIMERS = [15, 30, 45, 60, 90, 120, 300, 3_600, 43_200, 86_400];

export function Settings({ table: { id, settings, you } }: { table: DraftTable }): ReactElement {
  const edit = useTableEdit(id);
  const { mode, boosterSettings, packSize } = settings;
  const count = (label: string, key: "seats" | "packs" | "packSize"): ReactElement => (
    <SettingField
      label={label}
      inputMode="numeric"
      value={String(settings[key])}
      onChange={(text) => edit.mutateAsync({ [key]: Number(text) })}
    />
  );
  // Makes the field for picks or burns. Semicolons separate the rounds, and commas separate the turns of a round.
  const byTurn = (label: string, key: "picks" | "burns"): ReactElement => {
    function change(text: string): Promise<unknown> {
      const typed = text.split(";").map((round) => round.split(",").map(Number));
      const length = Math.max(typed.length, boosterSettings.length);
      const rounds = Array.from({ length }, (_, at) => ({
        ...boosterSettings[at % boosterSettings.length],
        [key]: typed[at % typed.length],
      }));
      return edit.mutateAsync({ boosterSettings: rounds as TableEdit["boosterSettings"] });
    }
    const rounds = boosterSettings.map((round) => round[key].join(","));
    return (
      <SettingField
        label={label}
        value={(new Set(rounds).size > 1 ? rounds : rounds.slice(0, 1)).join("; ")}
        onChange={change}
      />
    );
  };
  return (
    <section className="panel padded stack">
      <h2>Settings</h2>
      <ErrorNote error={edit.error} />
      <fieldset className="stack table-settings" disabled={!you.isHost}>
        <div>
          <Segmented
            label="Game"
            options={MODE_NAMES}
            value={mode as keyof typeof MODE_NAMES}
            onChange={(mode) => edit.mutate({ mode })}
          />
        </div>
        <div className="numbers">
          {count("Seats", "seats")}
          {count("Packs each", "packs")}
          {packSize !== null && count("Pack size", "packSize")}
        </div>
        {mode === "booster" && (
          <>
            <div className="numbers">
              {byTurn("Picks a turn", "picks")}
              {byTurn("Burns a turn", "burns")}
              <small className="faint">“2,1” is two at first and then one. A semicolon starts the next round.</small>
            </div>
            <TimerChoice seconds={settings.timerSeconds} onChange={edit.mutate} />
          </>
        )}
        <div className="switches">
          {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map((key) => (
            <label key={key} className="choice">
              <input
                type="checkbox"
                checked={settings[key]}
                onChange={({ target }) => edit.mutate({ [key]: target.checked })}
              />
              {SWITCHES[key]}
            </label>
          ))}
        </div>
      </fieldset>
    </section>
  );
}

export function TimerChoice({
  seconds,
  onChange,
}: {
  seconds: number | null;
  onChange(edit: TableEdit): void;
}): ReactElement {
  const inWords = (each: number): string =>
    each % 3_600 === 0
      ? counted(each / 3_600, "hour")
      : each > 60 && each % 60 === 0
        ? counted(each / 60, "minute")
        : counted(each, "second");
  const options = Object.fromEntries([0, ...TIMERS, seconds ?? 0].map((each) => [each, each ? inWords(each) : "None"]));
  return (
    <Select
      label="Pick timer"
      options={options}
      value={String(seconds ?? 0)}
      onChange={(chosen) => onChange({ timerSeconds: Number(chosen) || null })}
    />
  );
}

interface SettingFieldProps {
  label: string;
  value: string;
  inputMode?: "numeric";
  onChange(text: string): Promise<unknown>;
}

/** A text field that saves when it loses focus, and reverts to `value` if the save is refused. */
function SettingField({ label, value, inputMode, onChange }: SettingFieldProps): ReactElement {
  return (
    <label className="field">
      {label}
      <input
        key={value}
        className="input"
        inputMode={inputMode}
        defaultValue={value}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
        onBlur={({ target }) =>
          target.value !== value && onChange(target.value).catch(() => Object.assign(target, { value }))
        }
      />
    </label>
  );
}
