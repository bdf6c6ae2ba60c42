import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api, dataOf } from "../api.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { ErrorNote } from "../ui/states.tsx";

export function DiscordPanel(): ReactElement {
  const code = useMutation({ mutationFn: () => dataOf(api.POST("/account/discord/code")) });
  const link = useQuery({
    queryKey: ["discord link"],
    queryFn: () => dataOf(api.GET("/account/discord")),
    refetchInterval: ({ state }) => code.isSuccess && !state.data?.name && 3_000,
  });
  const unlink = useMutation({
    mutationFn: () => dataOf(api.DELETE("/account/discord")).then(() => link.refetch()),
    onSuccess: code.reset,
  });
  const name = link.data?.name;
  return (
    <section className="panel padded stack">
      <h2>Discord</h2>
      <p className="faint">
        {name ? `Linked to ${name}.` : "Link your Discord user to report your matches through the group's bot."}
      </p>
      <ErrorNote error={link.error ?? code.error ?? unlink.error} />
      {name ? (
        <button type="button" className="button" onClick={() => unlink.mutate()}>
          Unlink
        </button>
      ) : (
        <>
          {code.data && (
            <p className="note row spread">
              <span>
                Within {code.data.minutes} minutes, send the bot <b>/link</b> with the code{" "}
                <code>{code.data.code}</code>
              </span>
              <CopyButton text={code.data.code} />
            </p>
          )}
          <button type="button" className="button" disabled={code.isPending} onClick={() => code.mutate()}>
            Get a code
          </button>
        </>
      )}
    </section>
  );
}
