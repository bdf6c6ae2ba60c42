import { readExamples } from "../adapters/store/package-files.ts";
import { titleCase } from "../core/text/words.ts";

export interface Example {
  /** The file's name without its extension. */
  id: string;
  name: string;
  list: string;
}

/** Returns the lists in examples/decks or examples/cubes, each named after its file. */
export async function listExamples(kind: "decks" | "cubes"): Promise<Example[]> {
  return (await readExamples(kind)).map(({ file, list }) => {
    const id = file.replace(/\.\w+$/, "");
    return { id, name: titleCase(id.replaceAll("-", " ")), list };
  });
}
