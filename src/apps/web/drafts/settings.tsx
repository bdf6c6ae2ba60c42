// The lobby's settings. Everyone sees them, and the server checks each change by the host against the cube.
import type { ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import type { Setting } from "../../../core/draft/modes/settings.ts";
import { counted } from "../../../core/text/words.ts";
import { Select } from "../ui/choosers.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { type TableEdit, useTableEdit } from "./queries.ts";

const SWITCHES = {
  colorBalance: "Balance each pack's colours",
  duplicateProtection: "No duplicates in a pack",
  withReplacement: "Cards can repeat across packs",
  shuffleSeats: "Shuffle the seats",
  pickAdvice: "Players can ask a bot for advice",
} as const;
/** How many of the switches, from the first, matter only to modes that count in packs. */
const PACK_SWITCHES = 2;

const TIMERS = [15, 30, 45, 60, 75, 90, 120, 300, 3_600, 43_200, 86_400];
const TIMER_STYLES = {
  flat: "The same for each pick",
  falling: "Falling to a tenth",
  tournament: "Tournament, 40 s to 5 s",
};
const REVIEWS = [30, 45, 60, 90];

export function Settings({ table: { id, settings, you } }: { table: DraftTable }): ReactElement {
  const edit = useTableEdit(id);
  const { boosterSettings, packSize, modeSettings } = settings;
  const mode = modeNamed(settings.mode);
  const usesPacks =
    mode.usualPacks !== undefined || mode.supply({ ...settings, settings: modeSettings }).from === "packs";
  const own = (type: Setting["type"]): ReactElement[] =>
    Object.entries(mode.settings)
      .filter(([, setting]) => setting.type === type)
      .map(([key, setting]) => (
        <ModeSetting
          key={key}
          setting={setting}
          value={modeSettings[key] ?? setting.usual}
          onChange={(value) => edit.mutateAsync({ modeSettings: { [key]: value } })}
        />
      ));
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
        <div className="numbers">
          {mode.seats.least < mode.seats.most && count("Seats", "seats")}
          {usesPacks && count(mode.packsLabel ?? "Packs each", "packs")}
          {usesPacks && packSize !== null && count("Pack size", "packSize")}
          {own("number")}
        </div>
        {own("option")}
        {mode.passesPacks && (
          <div className="numbers">
            {byTurn("Picks a turn", "picks")}
            {byTurn("Burns a turn", "burns")}
            <small className="faint">“2,1” is two at first and then one. A semicolon starts the next round.</small>
          </div>
        )}
        {(mode.passesPacks || mode.board) && <TimerChoices settings={settings} onChange={edit.mutate} />}
        <div className="switches">
          {own("switch")}
          {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).slice(usesPacks ? 0 : PACK_SWITCHES).map((key) => (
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

interface ModeSettingProps {
  setting: Setting;
  value: number | boolean | string;
  onChange(value: number | boolean | string): Promise<unknown>;
}

function ModeSetting({ setting, value, onChange }: ModeSettingProps): ReactElement {
  const { label } = setting;
  // The form shows a refusal above the settings.
  const choose = (chosen: boolean | string): void => void onChange(chosen).catch(() => {});
  if (setting.type === "option")
    return <Select label={label} options={setting.options} value={String(value)} onChange={choose} />;
  if (setting.type === "number") {
    return (
      <SettingField
        label={label}
        inputMode="numeric"
        value={String(value)}
        onChange={(text) => onChange(/^\d+$/.test(text.trim()) ? Number(text) : text)}
      />
    );
  }
  return (
    <label className="choice">
      <input type="checkbox" checked={value === true} onChange={({ target }) => choose(target.checked)} />
      {label}
    </label>
  );
}

export function TimerChoices({
  settings: { mode, timerSeconds, timerStyle, reviewSeconds },
  onChange,
}: {
  settings: DraftTable["settings"];
  onChange(edit: TableEdit): void;
}): ReactElement {
  const inWords = (each: number): string =>
    each % 3_600 === 0
      ? counted(each / 3_600, "hour")
      : each > 60 && each % 60 === 0
        ? counted(each / 60, "minute")
        : counted(each, "second");
  const optionsOf = (times: number[]): Record<string, string> =>
    Object.fromEntries([0, ...times].map((each) => [each, each ? inWords(each) : "None"]));
  const { passesPacks } = modeNamed(mode);
  return (
    <>
      <Select
        label="Pick timer"
        options={optionsOf([...TIMERS, timerSeconds ?? 0])}
        value={String(timerSeconds ?? 0)}
        onChange={(chosen) => onChange({ timerSeconds: Number(chosen) || null })}
      />
      {passesPacks && timerSeconds !== null && (
        <Select
          label="Through a pack"
          options={TIMER_STYLES}
          value={timerStyle}
          onChange={(timerStyle) => onChange({ timerStyle })}
        />
      )}
      {passesPacks && (
        <Select
          label="Review between packs"
          options={optionsOf([...REVIEWS, reviewSeconds])}
          value={String(reviewSeconds)}
          onChange={(chosen) => onChange({ reviewSeconds: Number(chosen) })}
        />
      )}
    </>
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
