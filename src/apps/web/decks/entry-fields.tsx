// The controls in a card's dialog that change its deck entry.
import { useQuery } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, useState } from "react";
import { ZONE_NAMES, ZONES } from "../../../core/decks/deck.ts";
import { Segmented } from "../ui/choosers.tsx";
import { Form } from "../ui/form.tsx";
import { entryOf, type Line, tagsIn } from "./arrange.ts";
import { type Change, changeEntry, swapCards } from "./edited-deck.ts";
import { completionsQuery } from "./queries.ts";

interface Props {
  line: Line;
  edit(change: Change): void;
}

/** Suggests names for a card that is not in the catalogue. */
export function NameSuggestions({ line: { zone, name }, edit }: Props): ReactNode {
  const { data: names = [] } = useQuery(completionsQuery(name.slice(0, 200)));
  return (
    names.length > 0 && (
      <div className="row">
        Did you mean
        {names.map((to) => (
          <button key={to} type="button" className="chip" onClick={() => edit(swapCards([{ zone, name, to }]))}>
            {to}
          </button>
        ))}
      </div>
    )
  );
}

export function MoveToZone({ line, edit }: Props): ReactElement {
  const [copies, setCopies] = useState<"all" | "one">("all");
  return (
    <fieldset className="field">
      <div className="row spread">
        Move to
        {line.count > 1 && (
          <Segmented
            label="Copies to move"
            options={{ all: `All ${line.count}`, one: "One" }}
            value={copies}
            onChange={setCopies}
          />
        )}
      </div>
      <div className="row">
        {ZONES.filter((zone) => zone !== line.zone).map((zone) => (
          <button
            key={zone}
            type="button"
            className="chip"
            onClick={() => edit(changeEntry(entryOf(line), { zone }, copies === "one" ? 1 : line.count))}
          >
            {ZONE_NAMES[zone]}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

export function Tags({ tags = [], onChange }: { tags?: string[]; onChange(tags?: string[]): void }): ReactElement {
  const listed = tags.join(", ");
  async function take(fields: FormData): Promise<void> {
    const text = String(fields.get("tags"));
    if (text !== listed) onChange(tagsIn(text));
  }
  return (
    <Form onSubmit={take}>
      <label className="field">
        Tags
        <input
          className="input"
          name="tags"
          placeholder="removal, card draw"
          maxLength={200}
          autoComplete="off"
          defaultValue={listed}
          onBlur={({ target }) => target.form?.requestSubmit()}
        />
      </label>
    </Form>
  );
}
