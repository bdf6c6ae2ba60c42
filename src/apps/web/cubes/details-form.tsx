import type { ReactElement } from "react";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { type Changes, Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";

type Details = Pick<SavedCube, "name" | "description" | "visibility">;

export interface SentDetails {
  details: Details;
  changes: Changes;
}

const VISIBILITIES = {
  private: "Private: only you and any co-owners",
  unlisted: "Unlisted: anyone with the link",
  public: "Public: listed for everyone",
};

interface Props {
  details: Details;
  saving: { mutateAsync(sent: SentDetails): Promise<unknown>; isPending: boolean; error: Error | null };
}

export function DetailsForm({ details, saving }: Props): ReactElement {
  const submit = (fields: FormData, changes: Changes): Promise<unknown> =>
    saving.mutateAsync({
      changes,
      details: {
        name: String(fields.get("name")),
        description: String(fields.get("description")).trim() || null,
        visibility: fields.get("visibility") as Details["visibility"],
      },
    });
  return (
    <Form onSubmit={submit}>
      <NameField defaultValue={details.name} />
      <label className="field">
        Description
        <textarea className="input" name="description" rows={3} defaultValue={details.description ?? ""} />
      </label>
      <label className="field">
        Who can see it
        <select className="input" name="visibility" defaultValue={details.visibility}>
          {Object.entries(VISIBILITIES).map(([visibility, label]) => (
            <option key={visibility} value={visibility}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <ValidationErrors error={saving.error} />
      <button type="submit" className="button primary" disabled={saving.isPending}>
        Save
      </button>
    </Form>
  );
}
