import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { Dialog } from "../ui/dialog.tsx";
import { SYNTAX } from "./syntax.ts";

export function SyntaxHelp(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        Syntax help
      </button>
      {isOpen && (
        <Dialog title="How to search" wide onClose={close}>
          <p className="faint">Queries are written as on Scryfall. Choose an example to try it.</p>
          <div className="syntax-help">
            {Object.entries(SYNTAX).map(([topic, examples]) => (
              <section key={topic}>
                <h3 className="eyebrow">{topic}</h3>
                {Object.entries(examples).map(([q, meaning]) => (
                  <Link key={q} href={`/cards?${new URLSearchParams({ q })}`} onClick={close}>
                    <code>{q}</code> <span>{meaning}</span>
                  </Link>
                ))}
              </section>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
