// Tells a player that the table is waiting for them: by a sound, and by a system notice if they have asked for one.
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { readStorage, writeStorage } from "../ui/storage.ts";

const wantsSound = (): boolean => readStorage("localStorage", "turn sound") !== "off";
const hasNotices = (): boolean => "Notification" in window && isSecureContext;
const wantsNotice = (): boolean =>
  hasNotices() && Notification.permission === "granted" && readStorage("localStorage", "turn notice") === "on";

export function useAlerts(table: DraftTable | undefined): void {
  const previous = useRef(table);
  useEffect(() => {
    const before = previous.current;
    previous.current = table;
    const news = before && table && newsFor(before, table);
    if (!news) return;
    if (wantsSound()) chime();
    if (wantsNotice() && !document.hasFocus()) notify(news, table);
  }, [table]);
}

function newsFor(before: DraftTable, table: DraftTable): string | undefined {
  const own = table.seats[table.you.seat ?? -1];
  if (!own || own.isBot) return undefined;
  if (table.readyChecks !== before.readyChecks && own.isReady === undefined) return "Are you ready?";
  if (table.status === "finished" && before.status !== "finished") return "It is time to build your deck";
  const askedIn = ({ status, prompts }: DraftTable): string | undefined =>
    status === "running" ? prompts[0]?.id : undefined;
  // A player who goes straight from one pick to the next is already looking.
  const isNew = askedIn(table) !== askedIn(before) && (!askedIn(before) || !document.hasFocus());
  return askedIn(table) && isNew ? "It is your turn" : undefined;
}

let audio: AudioContext | undefined;

function chime(): void {
  // Browsers allow sound only once the page has been pressed.
  if (navigator.userActivation?.hasBeenActive === false) return;
  audio ??= new AudioContext();
  void audio.resume();
  for (const [at, frequency] of [660, 880].entries()) {
    const start = audio.currentTime + 0.12 * at;
    const [tone, volume] = [new OscillatorNode(audio, { frequency }), new GainNode(audio)];
    volume.gain.setValueAtTime(0.15, start).exponentialRampToValueAtTime(0.001, start + 0.4);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + 0.4);
  }
}

function notify(title: string, { id, name }: DraftTable): void {
  try {
    new Notification(title, { body: name, tag: id }).onclick = () => focus();
  } catch {
    // Phones show notices only for installed apps. Those that can will vibrate instead.
    navigator.vibrate?.(200);
  }
}

export function AlertChoices(): ReactElement {
  const [[sound, notice], setChoices] = useState([wantsSound(), wantsNotice()]);
  function choose(key: string, isOn: boolean): void {
    writeStorage("localStorage", key, isOn ? "on" : "off");
    setChoices([wantsSound(), wantsNotice()]);
  }
  const isBlocked = !hasNotices() || Notification.permission === "denied";
  return (
    <section className="switches">
      <h3>When it is my turn</h3>
      <label className="choice">
        <input type="checkbox" checked={sound} onChange={({ target }) => choose("turn sound", target.checked)} />
        Play a sound
      </label>
      <label className="choice">
        <input
          type="checkbox"
          checked={notice}
          disabled={isBlocked}
          onChange={async ({ target: { checked } }) =>
            choose("turn notice", checked && (await Notification.requestPermission()) === "granted")
          }
        />
        Show a notice if I am in another window
      </label>
      {isBlocked && (
        <small className="faint">
          {hasNotices() ? "This browser blocks notices from this site." : "Notices need an https address."}
        </small>
      )}
    </section>
  );
}
