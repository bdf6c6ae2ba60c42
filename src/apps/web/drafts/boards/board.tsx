// What the boards share.
import type { ReactElement } from "react";
import type { ChoicePrompt, DraftBoard, PickPrompt } from "../../../../adapters/client/api/paths.ts";
import type { Marks } from "../connection.ts";
import type { TableProps } from "../use-table.ts";
import "./boards.css";

export interface BoardProps extends TableProps {
  board: DraftBoard;
}

type Fields = Pick<Marks, "option" | "cards" | "bids">;

export interface Choosing {
  /** Set while it is the player's turn to choose. */
  prompt?: ChoicePrompt;
  /** What the player has marked. The server keeps it, so the timer can use it and it survives a reload. */
  marked: Fields;
  isSent: boolean;
  mark(fields: Fields): void;
  send(fields: Fields): void;
  /** Marks an option, or takes it if it is marked already. */
  press(option: number): void;
}

export function choosingAt({ live, table }: TableProps): Choosing {
  const prompt = table.prompts.find((each) => each.type === "choice");
  const marked = [live.unsavedMarks, table.selection].find((each) => prompt && each?.prompt === prompt.id) ?? {};
  const isSent = live.pending.includes(prompt?.id ?? "");
  const choosing: Choosing = {
    prompt,
    marked,
    isSent,
    mark: (fields) => prompt && !isSent && live.select({ prompt: prompt.id, picks: [], burns: [], use: [], ...fields }),
    send: (fields) => prompt && !isSent && live.act({ type: "choice", prompt: prompt.id, ...fields }),
    press: (option) => (choosing.marked.option === option ? choosing.send : choosing.mark)({ option }),
  };
  return choosing;
}

export function pickPromptAt({ table }: TableProps): PickPrompt | undefined {
  return table.prompts.find((each) => each.type === "pick");
}

/** Whether a card is one of those that the marked option would take. */
export function isInMarkedOption({ prompt, marked }: Choosing, id: number): boolean {
  return prompt?.takes?.[marked.option ?? -1]?.includes(id) ?? false;
}

/** The index of the option with this label, if it is on offer. */
export function optionNamed({ prompt }: Choosing, name: string): number | undefined {
  const at = prompt?.options.findIndex(({ label }) => label === name) ?? -1;
  return at < 0 ? undefined : at;
}

/** A button that marks the option called `name`, and takes it when it is pressed again. */
export function OptionButton(props: { choosing: Choosing; name: string; children?: string }): ReactElement {
  const { choosing, name, children = name } = props;
  const option = optionNamed(choosing, name);
  return (
    <button
      type="button"
      className="button option"
      aria-label={name}
      aria-pressed={option !== undefined && option === choosing.marked.option}
      disabled={option === undefined}
      onClick={() => choosing.press(option as number)}
    >
      {children}
    </button>
  );
}

/** The bar's button that sends `answer`. It is disabled while there is none, and absent out of turn. */
export function SendButton(props: {
  choosing: Choosing;
  answer: Fields | undefined;
  children: string;
}): ReactElement | undefined {
  const { choosing, answer, children } = props;
  if (!choosing.prompt) return undefined;
  return (
    <button
      type="button"
      className="button"
      disabled={!answer || choosing.isSent}
      onClick={() => answer && choosing.send(answer)}
    >
      {children}
    </button>
  );
}

export function TakeMarkedButton({ choosing }: { choosing: Choosing }): ReactElement {
  const { option } = choosing.marked;
  const name = choosing.prompt?.options[option ?? -1]?.label.toLowerCase();
  return (
    <SendButton choosing={choosing} answer={name ? { option } : undefined}>
      {name ? `Take ${name}` : "Take"}
    </SendButton>
  );
}
