import { readExampleDecks } from "../store/package-files.ts";

export interface ExampleDeck {
  name: string;
  list: string;
}

/** The decks in examples/decks, each named after its file. */
export async function exampleDecks(): Promise<ExampleDeck[]> {
  return (await readExampleDecks()).map(({ file, list }) => ({
    name: file
      .replace(/\.\w+$/, "")
      .replaceAll("-", " ")
      .replace(/^./, (letter) => letter.toUpperCase()),
    list,
  }));
}
