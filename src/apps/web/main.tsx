import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/base.css";
import { Routes } from "./routes.tsx";
import { Shell } from "./shell/shell.tsx";

// The server often runs on the same machine, so requests are sent even when the browser reports being offline.
const always = { networkMode: "always", retry: false } as const;
const queries = new QueryClient({
  defaultOptions: { queries: always, mutations: always },
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
});

// Refetches the session after a 401, because the sign-in may have expired or been ended in another tab.
function noticeSignOut({ status }: { status?: number }): void {
  if (status === 401) void queries.invalidateQueries({ queryKey: ["session"] });
}

createRoot(document.getElementById("app") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <Shell>
        <Routes />
      </Shell>
    </QueryClientProvider>
  </StrictMode>,
);
