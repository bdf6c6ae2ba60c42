import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type InputHTMLAttributes, type ReactElement, useId, useState } from "react";
import type { CollectionRow, PricedCollectionRow } from "../../../adapters/client/api/paths.ts";
import { formatCents } from "../../../core/cards/money.ts";
import { COLLECTION_LIMITS, CONDITION_NAMES, rowKey } from "../../../core/collection/collection.ts";
import { LANGUAGES } from "../../../core/collection/values.ts";
import { api, dataOf } from "../api.ts";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { type CardChange, useCardChanges } from "./queries.ts";

const FINISHES = { "": "Not foil", foil: "Foil", etched: "Etched" };
const KINDS = { "": "Owned", wish: "On my wish list", proxy: "A proxy" };

/** Adds copies of a card, or with `row` changes or removes that row. */
export function CardForm({ row: priced, onDone }: { row?: PricedCollectionRow; onDone?(): void }): ReactElement {
  const saving = useCardChanges();
  const [added, setAdded] = useState<string>();
  const row = priced && storedFieldsOf(priced);
  const removal: CardChange[] = row ? [{ ...row, count: -row.count }] : [];

  async function save(fields: FormData, _: unknown, form: HTMLFormElement): Promise<void> {
    const card = cardIn(fields, row);
    setAdded(undefined);
    await saving.mutateAsync([...removal, ...(card.count > 0 ? [card] : [])]);
    if (row) return onDone?.();
    // The dialog stays open with its binder and other choices, ready for the next card.
    setAdded(`Added ${card.count} ${card.name}.`);
    for (const name of ["number", "paid", "name"]) (form.elements.namedItem(name) as HTMLInputElement).value = "";
    (form.elements.namedItem("name") as HTMLInputElement).focus();
  }

  const most = COLLECTION_LIMITS.copies;
  return (
    <Form name={row && rowKey(row)} onSubmit={save}>
      {!row && <CardNameField />}
      <div className="collection-fields">
        <Input
          label="Count"
          name="count"
          type="number"
          required
          min={row ? 0 : 1}
          max={most}
          defaultValue={row?.count ?? 1}
        />
        <Input
          label="For trade"
          name="tradeCount"
          type="number"
          min={0}
          max={most}
          defaultValue={row?.tradeCount ?? 0}
        />
        <Input label="Set code" name="set" defaultValue={row?.set?.toUpperCase()} />
        <Input label="Collector number" name="number" defaultValue={row?.number} />
        <Choice label="Finish" name="finish" options={FINISHES} value={row?.finish} />
        <Choice
          label="Condition"
          name="condition"
          options={{ "": "Not given", ...CONDITION_NAMES }}
          value={row?.condition}
        />
        <Choice label="Language" name="language" options={LANGUAGES} value={row?.language} />
        <Choice label="Status" name="kind" options={KINDS} value={row?.wish ? "wish" : row?.proxy && "proxy"} />
        <Input label="Binder" name="binder" list="binders" defaultValue={row?.binder} />
        <Input
          label={`Price paid${row?.currency ? ` (${row.currency})` : ""}`}
          name="paid"
          type="number"
          min={0}
          step={0.01}
          defaultValue={row?.paidCents && formatCents(row.paidCents)}
        />
      </div>
      <ErrorNote error={saving.error && { message: saving.error.issues?.[0]?.message ?? saving.error.message }} />
      {added && (
        <p className="note good" role="status">
          {added}
        </p>
      )}
      <div className="row spread">
        <button type="submit" className="button primary" disabled={saving.isPending}>
          {row ? "Save" : "Add"}
        </button>
        {row && (
          <button
            type="button"
            className="button danger"
            disabled={saving.isPending}
            onClick={() => saving.mutateAsync(removal).then(onDone, () => {})}
          >
            Remove
          </button>
        )}
      </div>
    </Form>
  );
}

function storedFieldsOf({ cents: _, knownAs: __, ...row }: PricedCollectionRow): CollectionRow {
  return row;
}

function cardIn(fields: FormData, row: CollectionRow | undefined): CardChange {
  const text = (name: string): string | undefined => String(fields.get(name) ?? "").trim() || undefined;
  const [set, number] = [text("set")?.toLowerCase(), text("number")];
  const paidCents = Math.round(Number(text("paid")) * 100) || undefined;
  return {
    name: row?.name ?? text("name"),
    count: Number(text("count")),
    tradeCount: Number(text("tradeCount") ?? 0),
    ...(set === row?.set && number === row?.number && { cardId: row?.cardId, setName: row?.setName }),
    ...{ set, number, paidCents, binder: text("binder"), language: text("language") as CardChange["language"] },
    currency: paidCents ? row?.currency : undefined,
    finish: text("finish") as CardChange["finish"],
    condition: text("condition") as CardChange["condition"],
    wish: text("kind") === "wish" || undefined,
    proxy: text("kind") === "proxy" || undefined,
  };
}

function CardNameField(): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState("");
  const q = useDebounced(typed.trim(), 150);
  const names = useQuery({
    queryKey: ["card names", q],
    queryFn: ({ signal }) => dataOf(api.GET("/cards/autocomplete", { params: { query: { q } }, signal })),
    enabled: q.length > 1,
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <Input
        label="Card"
        name="name"
        required
        pattern=".*\S.*"
        list={id}
        onChange={({ target }) => setTyped(target.value)}
      />
      <datalist id={id}>
        {names.data?.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

function Input({ label, ...input }: { label: string } & InputHTMLAttributes<HTMLInputElement>): ReactElement {
  return (
    <label className="field">
      {label}
      <input className="input" maxLength={COLLECTION_LIMITS.text} autoComplete="off" {...input} />
    </label>
  );
}

function Choice(props: { label: string; name: string; options: Record<string, string>; value?: string }): ReactElement {
  return (
    <label className="field">
      {props.label}
      <select className="input" name={props.name} defaultValue={props.value}>
        {Object.entries(props.options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
