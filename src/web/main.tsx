import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/base.css";
import { Routes } from "./routes.tsx";
import { Shell } from "./shell/shell.tsx";

// The server is often on this very machine, so the browser's idea of being offline says nothing about it.
const always = { networkMode: "always", retry: false } as const;
const queries = new QueryClient({ defaultOptions: { queries: always, mutations: always } });

createRoot(document.getElementById("app") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <Shell>
        <Routes />
      </Shell>
    </QueryClientProvider>
  </StrictMode>,
);
