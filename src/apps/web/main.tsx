import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/base.css";
import { Routes } from "./routes.tsx";
import { Shell } from "./shell/shell.tsx";

// The server is often on this very machine, so the browser's idea of being offline says nothing about it.
const always = { networkMode: "always", retry: false } as const;
const queries = new QueryClient({
  defaultOptions: { queries: always, mutations: always },
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
});

// A sign-in can end in another tab, or with time.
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
