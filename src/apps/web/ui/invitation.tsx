// A link for other people's phones, with its QR code.
import { useQuery } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { encode } from "uqr";
import { api, dataOf } from "../api.ts";
import { Select } from "./choosers.tsx";
import { CopyButton } from "./copy-button.tsx";
import "./invitation.css";

const IS_LOOPBACK = /^(localhost$|127\.|\[::1\]$|0\.0\.0\.0$)/.test(location.hostname);

/** Returns the origins at which other devices can reach the server, or undefined while they are loading. */
function useOrigins(): string[] | undefined {
  const { data, error } = useQuery({
    queryKey: ["addresses"],
    queryFn: () => dataOf(api.GET("/addresses")),
    enabled: IS_LOOPBACK,
  });
  return IS_LOOPBACK ? (data?.urls ?? (error ? [] : undefined)) : [location.origin];
}

export function Invitation({ path, label = "Invite link" }: { path: string; label?: string }): ReactNode {
  const origins = useOrigins();
  const [chosen, setChosen] = useState<string>();
  if (!origins) return null;
  const origin = chosen ?? origins[0] ?? location.origin;
  const link = origin + path;
  return (
    <div className="panel padded invitation">
      {origins.length > 0 && <QrCode text={link} />}
      <div className="stack">
        <div className="field-and-button">
          <label className="field">
            {label}
            <input className="input" readOnly value={link} onFocus={({ target }) => target.select()} />
          </label>
          <CopyButton text={link} />
        </div>
        <small className="faint">
          {origins.length > 0 ? (
            "Point a phone's camera at the code, or send the link."
          ) : (
            <>
              This address works only on this machine. To let phones on your Wi-Fi join, start Deckwright with{" "}
              <code>npm start -- --lan</code> or <code>deckwright serve --lan</code>.
            </>
          )}
        </small>
        {origins.length > 1 && (
          <Select
            label="Address"
            options={Object.fromEntries(origins.map((each) => [each, each]))}
            value={origin}
            onChange={setChosen}
          />
        )}
      </div>
    </div>
  );
}

/** The QR code alone, if there is an address that phones can reach. */
export function InvitationCode({ path }: { path: string }): ReactNode {
  const [origin] = useOrigins() ?? [];
  return origin && <QrCode text={origin + path} />;
}

function QrCode({ text }: { text: string }): ReactElement {
  const { size, squares } = useMemo(() => {
    const { size, data } = encode(text, { border: 4 });
    return {
      size,
      squares: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [text]);
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={`QR code of ${text}`}>
      <rect width={size} height={size} fill="white" />
      <path d={squares} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}
