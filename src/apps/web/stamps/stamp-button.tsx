import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import type { BudgetRules } from "../../../adapters/client/api/paths.ts";
import { asChanges } from "../../../core/budget/rules.ts";
import { describeTotals } from "../../../core/budget/wording.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { useVerdict } from "../budget/queries.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { Icon } from "../ui/icon.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";

interface Props {
  list: string;
  name: string | null;
  /** Defaults to the group's rules. */
  rules?: BudgetRules;
  look?: string;
}

export function StampButton(props: Props): ReactElement {
  const label = (
    <>
      <Icon name="stamp" /> Stamp
    </>
  );
  return (
    <DialogButton label={label} title="Stamp this list" look={props.look ?? "primary"}>
      {() => (
        <SignInGate why="Sign in, so that the stamp bears your name.">
          <StampForm {...props} />
        </SignInGate>
      )}
    </DialogButton>
  );
}

function StampForm({ list, name, rules: given }: Props): ReactElement {
  const rules = given && asChanges(given);
  const [, navigate] = useLocation();
  const { data: verdict } = useVerdict(list, rules);
  const stamping = useMutation({
    mutationFn: (fields: FormData) =>
      dataOf(api.POST("/stamps", { body: { list, rules, name: String(fields.get("name")).trim() || undefined } })),
    onSuccess: ({ id }) => navigate(`/stamps/${id}`),
  });
  return (
    <Form onSubmit={(fields) => stamping.mutateAsync(fields)}>
      <p>
        A stamp is signed proof of these cards and today's prices. It holds when prices move, and anyone with its link
        can see the list.
      </p>
      {verdict && (
        <p className={verdict.approved ? "note good" : "note bad"}>
          It will say <b>{verdict.approved ? "approved" : "not approved"}</b> under {verdict.rules.name}
          {verdict.prices.sample && ", at sample prices"}. {describeTotals(verdict)}.
        </p>
      )}
      <NameField required={false} defaultValue={name ?? ""} />
      <ValidationErrors error={stamping.error} />
      <button type="submit" className="button primary" disabled={stamping.isPending}>
        Make the stamp
      </button>
    </Form>
  );
}
