import type { InputHTMLAttributes, ReactElement } from "react";
import { titleCase } from "../../../core/text/words.ts";
import { setParams } from "../ui/address.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { queryFrom } from "./form-query.ts";

const COLORS = { w: "White", u: "Blue", b: "Black", r: "Red", g: "Green", c: "Colourless" };
const COLOR_RULES = {
  "c>=": "At least these",
  "c=": "Exactly these",
  "c<=": "At most these",
  "id<=": "In this identity",
};
const anyOf = (words: string): Record<string, string> =>
  Object.fromEntries([["", "Any"], ...words.split(" ").map((word) => [word, titleCase(word)])]);
const FORMATS = anyOf("commander standard pioneer modern legacy vintage pauper brawl historic");
const RARITIES = anyOf("common uncommon rare mythic");

/** A form for players who do not know the syntax. It writes a query into the search field, where they can learn from it. */
export function SearchForm(): ReactElement {
  return (
    <DialogButton label="Search form" title="Search form" wide>
      {(close) => (
        <Form
          onSubmit={(fields) => {
            setParams({ q: queryFrom(fields), page: "" }, { push: true });
            close();
          }}
        >
          <div className="tiles search-form">
            <Input label="Name" name="name" placeholder="Any words of it" />
            <Input label="Types" name="type" placeholder="legendary elf" />
            <Input label="Rules text" name="text" placeholder="draw a card" />
            <Input label="What it does" name="tag" placeholder="removal, or ramp" />
          </div>
          <fieldset className="row search-colors" aria-label="Colours">
            {Object.entries(COLORS).map(([letter, color]) => (
              <label key={letter} className="choice">
                <input type="checkbox" name="color" value={letter} /> {color}
              </label>
            ))}
          </fieldset>
          <div className="tiles search-form">
            <Choice label="Colours must be" name="colorRule" options={COLOR_RULES} />
            <Choice label="Format" name="format" options={FORMATS} />
            <Input label="Least mana value" name="leastMana" type="number" min={0} max={99} />
            <Input label="Most mana value" name="mostMana" type="number" min={0} max={99} />
            <Choice label="Rarity" name="rarity" options={RARITIES} />
            <Input label="Set" name="set" placeholder="Its name or code" />
            <Input label="Highest price, $" name="price" type="number" min={0} max={1e6} step={0.01} />
          </div>
          <div className="row spread">
            <span />
            <button type="submit" className="button primary">
              Search
            </button>
          </div>
        </Form>
      )}
    </DialogButton>
  );
}

function Input({ label, ...input }: { label: string } & InputHTMLAttributes<HTMLInputElement>): ReactElement {
  return (
    <label className="field">
      {label}
      <input className="input" maxLength={150} autoCapitalize="off" autoComplete="off" {...input} />
    </label>
  );
}

function Choice({
  label,
  name,
  options,
}: {
  label: string;
  name: string;
  options: Record<string, string>;
}): ReactElement {
  return (
    <label className="field">
      {label}
      <select className="input" name={name}>
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
