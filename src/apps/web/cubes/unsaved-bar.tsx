import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { api, dataOf } from "../api.ts";
import { useDebounced } from "../ui/use-debounced.ts";
import { ChangeParts } from "./history-tab.tsx";
import type { Edits } from "./use-edits.ts";

const CHANGES_SHOWN = 8;

/** Shows the cards that unsaved changes bring in and take out. `children` are the controls that save them. */
export function UnsavedBar({
  edits,
  showsUndo,
  children,
}: {
  edits: Edits;
  showsUndo: boolean;
  children: ReactNode;
}): ReactElement {
  const body = { before: edits.base.list, after: useDebounced(edits.text, 100) };
  const { data: changes = [] } = useQuery({
    queryKey: ["cube comparison", body],
    queryFn: ({ signal }) => dataOf(api.POST("/cubes/compare", { body, signal })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const parts = changes
    .slice(0, CHANGES_SHOWN)
    .map(
      ({ zone, name, before, after }) =>
        `${after > before ? "+" : ""}${after - before} ${name}${zone === "main" ? "" : " (maybeboard)"}`,
    );
  if (changes.length > parts.length) parts.push(`and ${changes.length - parts.length} more`);
  return (
    <section className="panel row cube-unsaved" aria-label="Unsaved changes">
      <ChangeParts parts={parts.length > 0 ? parts : ["Tags, printings or text changed"]} />
      <div className="row">
        {showsUndo && edits.undoButtons}
        {showsUndo && (
          <button type="button" className="button quiet" onClick={edits.discard}>
            Discard
          </button>
        )}
        {children}
      </div>
    </section>
  );
}
