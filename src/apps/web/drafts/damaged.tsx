import type { ReactElement } from "react";
import { useTitle } from "../ui/page-heading.tsx";
import { DeleteTable } from "./table-menu.tsx";

/** Shown instead of a draft table whose stored data cannot be read. */
export function Damaged({ id }: { id: string }): ReactElement {
  useTitle("Damaged table");
  return (
    <div className="placeholder whole-page" role="alert">
      <h1>This table cannot be read</h1>
      <p>What was stored of it is damaged. Whoever runs this site can restore a backup, or its host can delete it.</p>
      <DeleteTable id={id} name="this table" />
    </div>
  );
}
