import { type ReactElement, useMemo } from "react";
import { useParams } from "wouter";
import { usePassedList } from "../ui/address.ts";
import { Loaded } from "../ui/states.tsx";
import { useSavedCube } from "./queries.ts";
import { Workshop } from "./workshop.tsx";

export default function CubePage(): ReactElement {
  const { id } = useParams<{ id: string }>();
  return id === "new" ? <NewCube /> : <StoredCube id={id} />;
}

// Edits are stored under a checksum of the list that the page opened with, so each list keeps its own edits.
function NewCube(): ReactElement {
  const list = usePassedList() ?? "";
  const key = useMemo(() => `cube.new.${checksum(list)}`, [list]);
  return <Workshop key={key} editsKey={key} original={list} />;
}

function StoredCube({ id }: { id: string }): ReactElement {
  return (
    <Loaded query={useSavedCube(id)} what="cube" page>
      {(saved) => <Workshop key={id} editsKey={`cube.${id}`} original={saved.list} saved={saved} />}
    </Loaded>
  );
}

function checksum(text: string): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) >>> 0;
  return sum;
}
