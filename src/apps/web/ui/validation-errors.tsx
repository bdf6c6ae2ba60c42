import type { ReactNode } from "react";
import type { RequestError } from "../api.ts";
import { ErrorNote } from "./states.tsx";

/** Like `ErrorNote`, but shows each validation issue on its own line, without the API's field names. */
export function ValidationErrors({ error }: { error: (Error & Partial<RequestError>) | null }): ReactNode {
  if (!error?.issues?.length) return <ErrorNote error={error} />;
  const faults = error.issues.map(({ line, message }) => (line ? `Line ${line}: ${message}` : message));
  return (
    <div className="note bad faults" role="alert">
      {[...new Set(faults)].map((fault) => (
        <p key={fault}>{fault}</p>
      ))}
    </div>
  );
}
