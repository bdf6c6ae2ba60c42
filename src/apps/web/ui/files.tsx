// Downloading files, and opening files that the user chooses or drops.

import { type DragEvent, type HTMLAttributes, type ReactElement, useRef, useState } from "react";
import { decodeText } from "../../../core/text/decode.ts";
import { Failure } from "../../../core/text/failure.ts";
import { encodingWarnings } from "../../../core/text/legacy-encoding.ts";
import { unpackWorkbook } from "../../../core/text/workbook.ts";
import { Icon } from "./icon.tsx";

export function download(fileName: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface FileOpener {
  /** Props to spread on the element that accepts dropped files. */
  dropZone: HTMLAttributes<HTMLElement> & { "data-dropping": boolean };
  /** The "Open a file" button. */
  button: ReactElement;
  error: Error | undefined;
}

/** Reads a chosen or dropped file as text, from any encoding or a workbook. `what` is "a deck file" or the like. */
export function useFileOpener(what: string, maxBytes: number, onText: (text: string) => void): FileOpener {
  const [isDropping, setDropping] = useState(false);
  const [error, setError] = useState<Error>();
  const warnedOf = useRef("");

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    if (file.size > maxBytes) {
      return setError(new Error(`${file.name} is over ${Math.round(maxBytes / 2 ** 20)} MB, the limit for ${what}.`));
    }
    try {
      const content = await unpackWorkbook(new Uint8Array(await file.arrayBuffer()));
      const [misread] = encodingWarnings(content);
      // Opening a file may navigate away, so the first attempt only shows the encoding warning.
      if (misread && warnedOf.current !== file.name) {
        warnedOf.current = file.name;
        const message = `${file.name}, line ${misread.line}: ${misread.message} Or open it again to use it as it is.`;
        return setError(new Error(message));
      }
      onText(typeof content === "string" ? content : decodeText(content));
      setError(undefined);
    } catch (cause) {
      const reason = cause instanceof Failure ? `: ${cause.message}` : " could not be read as a file.";
      setError(new Error(file.name + reason));
    }
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setDropping(event.type === "dragover");
    if (event.type === "drop") void open(event.dataTransfer.files[0]);
  }

  return {
    dropZone: { "data-dropping": isDropping, onDragOver: onDrag, onDragLeave: onDrag, onDropCapture: onDrag },
    button: (
      <label className="button">
        <Icon name="upload" />
        Open a file
        <input
          type="file"
          className="visually-hidden"
          onChange={({ target }) => void open(target.files?.[0]).then(() => Object.assign(target, { value: "" }))}
        />
      </label>
    ),
    error,
  };
}
