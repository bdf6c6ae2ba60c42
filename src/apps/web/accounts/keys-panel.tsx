import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { api, dataOf } from "../api.ts";
import { Ago } from "../ui/ago.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { NewKeyDialog } from "./new-key-dialog.tsx";
import "./keys.css";

export function KeysPanel(): ReactElement {
  const keys = useQuery({ queryKey: ["keys"], queryFn: ({ signal }) => dataOf(api.GET("/keys", { signal })) });
  const [isMaking, setMaking] = useState(false);

  async function revoke(id: string): Promise<void> {
    await dataOf(api.DELETE("/keys/{id}", { params: { path: { id } } }));
    await keys.refetch();
  }

  return (
    <section className="panel padded stack">
      <div className="row spread">
        <h2>API keys</h2>
        <button type="button" className="button primary" onClick={() => setMaking(true)}>
          <Icon name="plus" /> New key
        </button>
      </div>
      <p className="faint">
        A key lets a program act as you, within its scopes. The <a href="/api/docs">API reference</a> has every route.
      </p>
      <Loaded query={keys} what="keys">
        {(all) =>
          all.length === 0 ? (
            <Empty title="No keys yet" />
          ) : (
            <ul className="stack keys" aria-label="API keys">
              {all.map(({ id, name, prefix, scopes, createdAt }) => (
                <li key={id}>
                  <div className="stack">
                    <h3>{name}</h3>
                    <small className="faint">
                      <code>{prefix}…</code> · made <Ago time={createdAt} />
                    </small>
                    <div className="row">
                      {scopes.map((scope) => (
                        <span key={scope} className="tag">
                          {scope}
                        </span>
                      ))}
                    </div>
                  </div>
                  <ConfirmButton verb="Revoke" name={name} action={() => revoke(id)}>
                    Whatever uses this key will be refused from now on. This cannot be undone.
                  </ConfirmButton>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {isMaking && <NewKeyDialog onMade={() => void keys.refetch()} onClose={() => setMaking(false)} />}
    </section>
  );
}
