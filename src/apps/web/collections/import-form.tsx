import { type ReactElement, useState } from "react";
import type { CollectionImport } from "../../../adapters/client/api/paths.ts";
import { COLLECTION_LIMITS, rowKey } from "../../../core/collection/collection.ts";
import type { ImportOptions } from "../../../core/collection/compare.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useCollectionChange } from "./queries.ts";
import { detailsOf } from "./row-details.ts";

const MODES: Record<ImportOptions["mode"], string> = {
  replaceBinders: "Replace the binders that they go in",
  add: "Add them to what I have",
  replaceAll: "Replace my whole collection",
};

/** Two steps in one form: the first submit shows what would change, and the second applies it. */
export function ImportForm({
  isEmpty,
  onDone,
}: {
  isEmpty: boolean;
  onDone(report: CollectionImport): void;
}): ReactElement {
  const [preview, setPreview] = useState<CollectionImport>();
  const [file, setFile] = useState<File>();
  const sending = useCollectionChange(async (fields: FormData, params) => {
    const list = String(fields.get("list") ?? "");
    if (!file && list.trim() === "") throw new Error("Choose a file, or paste a list.");
    const body = {
      ...(file ? { file: await base64Of(file) } : { list }),
      mode: (fields.get("mode") ?? "add") as ImportOptions["mode"],
      binder: String(fields.get("binder")).trim() || undefined,
      preview: !preview,
      version: preview?.version,
    };
    return dataOf(api.POST("/collections/{id}/import", { params, body }));
  });

  // A preview returns no promise, so that the form keeps what was typed until it has been imported.
  function submit(fields: FormData): Promise<void> | undefined {
    if (preview) return sending.mutateAsync(fields, { onError: () => setPreview(undefined) }).then(onDone);
    sending.mutate(fields, { onSuccess: setPreview });
    return undefined;
  }

  function forgetPreview(): void {
    setPreview(undefined);
    sending.reset();
  }

  return (
    <Form onSubmit={submit}>
      <fieldset className="stack" onChange={forgetPreview} disabled={sending.isPending}>
        <label className="field">
          File
          <input className="input" type="file" onChange={({ target }) => setFile(target.files?.[0])} />
          <small>
            An export from ManaBox, Moxfield, Archidekt, Deckbox, Dragon Shield, TCGplayer or the like, an Excel
            workbook or a plain list, of up to 20 MB.
          </small>
        </label>
        {!file && (
          <label className="field">
            Or paste a list
            <textarea className="input" name="list" rows={4} placeholder="4 Lightning Bolt" spellCheck={false} />
          </label>
        )}
        <label className="field">
          Put all the cards in this binder
          <input className="input" name="binder" list="binders" maxLength={COLLECTION_LIMITS.text} autoComplete="off" />
          <small>Leave it empty to keep the file’s own binders.</small>
        </label>
        {!isEmpty && (
          <div className="row" role="radiogroup" aria-label="What to do with the cards">
            {Object.entries(MODES).map(([mode, label]) => (
              <label key={mode} className="choice collection-mode">
                <input type="radio" name="mode" value={mode} defaultChecked={mode === "add"} /> {label}
              </label>
            ))}
          </div>
        )}
      </fieldset>
      <ErrorNote error={sending.error} />
      {preview && <Preview report={preview} />}
      <button type="submit" className="button primary" disabled={sending.isPending || preview?.changedRows === 0}>
        {sending.isPending ? "Reading…" : preview ? "Apply the import" : "Show what would change"}
      </button>
    </Form>
  );
}

function Preview({ report }: { report: CollectionImport }): ReactElement {
  const { added, removed, changes, changedRows, diagnostics } = report;
  return (
    <section
      className="stack"
      aria-label="What would change"
      ref={(section) => section?.scrollIntoView({ block: "nearest" })}
    >
      <p className={`note ${removed > 0 ? "caution" : "good"}`} role="status">
        {changedRows === 0
          ? "Nothing would change."
          : `This adds ${counted(added, "card")} and removes ${formatCount(removed)}, in ${counted(changedRows, "row")}.`}
      </p>
      {diagnostics.length > 0 && (
        <details>
          <summary>{counted(diagnostics.length, "warning")}</summary>
          <ul className="collection-scroll">
            {[...diagnostics.entries()].map(([at, { line, message }]) => (
              <li key={at}>{line > 0 ? `Line ${line}: ${message}` : message}</li>
            ))}
          </ul>
        </details>
      )}
      {changedRows > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls, so a keyboard must be able to reach it
        <ul className="collection-scroll" tabIndex={0} aria-label="Rows that change">
          {changes.map(({ row, before, after }) => (
            <li key={rowKey(row)}>
              <b>{after === before ? "Trade count" : `${after > before ? "+" : "−"}${Math.abs(after - before)}`}</b>{" "}
              {row.name}{" "}
              <small className="faint">{[detailsOf(row), row.wish && "wish list"].filter(Boolean).join(" · ")}</small>
            </li>
          ))}
          {changedRows > changes.length && (
            <li className="faint">and {formatCount(changedRows - changes.length)} more</li>
          )}
        </ul>
      )}
    </section>
  );
}

// The server is sent the file's bytes, since it knows the encodings and opens workbooks.
function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > COLLECTION_LIMITS.bytes) throw new Error(`${file.name} is over 20 MB, the limit for a collection.`);
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} could not be read as a file.`));
    reader.readAsDataURL(file);
  });
}
