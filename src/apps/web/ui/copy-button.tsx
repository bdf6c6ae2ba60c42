import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { Icon } from "./icon.tsx";

export function CopyButton({ text, children = "Copy" }: { text: string; children?: ReactNode }): ReactElement {
  const [outcome, setOutcome] = useState<"Copied" | "Could not copy">();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <button
      type="button"
      className="button"
      aria-live="polite"
      onClick={async () => setOutcome((await copy(text)) ? "Copied" : "Could not copy")}
    >
      <Icon name={outcome === "Copied" ? "check" : "copy"} />
      {outcome ?? children}
    </button>
  );
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard API is unavailable over plain HTTP, as on a home network.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}
