import { useMutation, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link, Redirect } from "wouter";
import { seatsInWords } from "../../../core/draft/modes/mode.ts";
import { MODES, modeNamed } from "../../../core/draft/modes/registry.ts";
import { useSession, useUser } from "../accounts/session.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { useCubes, useExampleCubes } from "../cubes/queries.ts";
import { useParam, usePassedList } from "../ui/address.ts";
import { Form } from "../ui/form.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import type { ModeId } from "./mode-choice.tsx";
import { PlayerField } from "./player-field.tsx";
import { lastPlayerName, type NewTable, openTable, storePlayerName } from "./queries.ts";
import { boostersIn, isSetSource, SetChoice, SetOptions } from "./set-choice.tsx";
import "./lobby.css";

export default function NewDraftPage(): ReactElement {
  const page = useParam("bots") ? <StartAtOnce /> : <OpenForm />;
  return useSession().data?.signUpOpen === false ? <SignInGate why="Sign in to open a table">{page}</SignInGate> : page;
}

function StartAtOnce(): ReactElement {
  const [example, user] = [useParam("example"), useUser()];
  // This is a query rather than a mutation, so that rendering the page twice opens only one table.
  const opened = useQuery({
    queryKey: ["new table", example],
    queryFn: () => openTable({ example, player: user?.name ?? lastPlayerName() ?? "You", start: true }),
    enabled: user !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  return (
    <Loaded query={opened} what="table" page>
      {(id) => <Redirect to={`/drafts/${id}`} replace />}
    </Loaded>
  );
}

function OpenForm(): ReactElement {
  const [cubeId, example, passedList] = [useParam("cube"), useParam("example"), usePassedList()];
  const fallback = cubeId
    ? `cubeId ${cubeId}`
    : passedList === undefined
      ? `example ${example || "starter-cube"}`
      : "list";
  const [source, setSource] = useState(fallback);
  const [list, setList] = useState(passedList ?? "");
  const [mode, setMode] = useState<ModeId>("booster");
  const [examples, user] = [useExampleCubes().data ?? [], useUser()];
  const open = useMutation({ mutationFn: openTable });
  if (open.data) return <Redirect to={`/drafts/${open.data}`} replace />;

  function choose(chosen: string): void {
    setSource(chosen);
    if (chosen === "jumpstart") setMode("sealed");
  }

  function submit(fields: FormData): Promise<unknown> {
    const [kind = "", value = list] = source.split(" ");
    const player = String(fields.get("player"));
    storePlayerName(player);
    const withReplacement = fields.has("withReplacement") || undefined;
    const cards = isSetSource(source) ? boostersIn(source, fields) : { [kind]: value };
    return open.mutateAsync({ ...cards, mode, player, withReplacement } satisfies NewTable);
  }

  return (
    <div className="new-table">
      <PageHeading title="Open a table" about="Seats, packs and the timer are set in the lobby." />
      <div className="panel padded">
        <Form onSubmit={submit}>
          <label className="field">
            Cube
            <select className="input" value={source} onChange={({ target }) => choose(target.value)}>
              {cubeId && <option value={fallback}>The cube from the workshop</option>}
              {user && <MyCubes />}
              <optgroup label="Examples">
                {examples.map(({ id, name }) => (
                  <option key={id} value={`example ${id}`}>
                    {name}
                  </option>
                ))}
              </optgroup>
              <SetOptions />
              <option value="list">A pasted list</option>
            </select>
          </label>
          {isSetSource(source) && <SetChoice source={source} />}
          {source === "list" && (
            <label className="field">
              List
              <textarea
                className="input"
                rows={8}
                required
                wrap="off"
                spellCheck={false}
                value={list}
                onChange={({ target }) => setList(target.value)}
              />
              <small>
                A card a line, any custom card list, or a Cube Cobra link. The{" "}
                <Link href="/cubes/new" state={{ list }}>
                  workshop
                </Link>{" "}
                shows its problems at their lines.
              </small>
            </label>
          )}
          <PlayerField />
          <label className="field">
            Game
            <select className="input" value={mode} onChange={({ target }) => setMode(target.value as ModeId)}>
              {[...MODES].map(([id, each]) => (
                <option key={id} value={id}>
                  {each.name}, for {seatsInWords(each)}
                </option>
              ))}
            </select>
          </label>
          <p className="faint">{modeNamed(mode).about.join(" ")}</p>
          <label className="choice">
            <input type="checkbox" name="withReplacement" /> Cards can repeat, for a short list
          </label>
          <ErrorNote error={open.error} />
          <button type="submit" className="button primary" disabled={open.isPending}>
            Open the table
          </button>
        </Form>
      </div>
    </div>
  );
}

function MyCubes(): ReactElement | undefined {
  const cubes = useCubes("mine", { q: "", limit: 100, offset: 0 }).data?.data ?? [];
  if (cubes.length === 0) return undefined;
  return (
    <optgroup label="My cubes">
      {cubes.map(({ id, name }) => (
        <option key={id} value={`cubeId ${id}`}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}
