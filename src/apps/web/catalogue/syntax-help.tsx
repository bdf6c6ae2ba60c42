import type { ReactElement } from "react";
import { Link } from "wouter";
import { DialogButton } from "../ui/dialog-button.tsx";
import { SYNTAX } from "./syntax.ts";

/** `address` is the page that tries an example, up to the example's `q` parameter. */
export function SyntaxHelp({ address = "/cards?" }: { address?: string }): ReactElement {
  return (
    <DialogButton label="Syntax help" title="How to search" wide>
      {(close) => (
        <>
          <p className="faint">Queries are written as on Scryfall. Choose an example to try it.</p>
          <div className="syntax-help">
            {Object.entries(SYNTAX).map(([topic, examples]) => (
              <section key={topic}>
                <h3 className="eyebrow">{topic}</h3>
                {Object.entries(examples).map(([q, meaning]) => (
                  <Link key={q} href={address + new URLSearchParams({ q })} onClick={close}>
                    <code>{q}</code> <span>{meaning}</span>
                  </Link>
                ))}
              </section>
            ))}
          </div>
        </>
      )}
    </DialogButton>
  );
}
