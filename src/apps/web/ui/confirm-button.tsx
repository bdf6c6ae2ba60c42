import { useMutation } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, useState } from "react";
import { Dialog } from "./dialog.tsx";
import { ErrorNote } from "./states.tsx";

interface Props {
  /** The label of both the button and its confirmation, such as "Delete". */
  verb: string;
  /** The name of the thing that the action applies to. */
  name: string;
  action(): unknown;
  /** The buttons' classes besides "button". */
  look?: string;
  /** Explains the consequences of the action. */
  children: ReactNode;
}

/** A button that asks for confirmation. If the action cannot be undone, `children` must say so. */
export function ConfirmButton({ verb, name, action, look = "danger", children }: Props): ReactElement {
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const act = useMutation({ mutationFn: async () => action(), onSuccess: close });
  return (
    <>
      <button type="button" className={`button ${look}`} aria-label={`${verb} ${name}`} onClick={() => setAsking(true)}>
        {verb}
      </button>
      {isAsking && (
        <Dialog title={`${verb} ${name}?`} onClose={close}>
          <p>{children}</p>
          <ErrorNote error={act.error} />
          <div className="row spread">
            <button type="button" className="button" onClick={close}>
              Cancel
            </button>
            <button type="button" className={`button ${look}`} disabled={act.isPending} onClick={() => act.mutate()}>
              {verb}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
