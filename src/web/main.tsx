import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/base.css";
import { Shell } from "./shell/shell.tsx";
import { VerifyPage } from "./verify/verify-page.tsx";

// The server is often on this very machine, so the browser's idea of being offline says nothing about it.
const queries = new QueryClient({ defaultOptions: { queries: { networkMode: "always", retry: false } } });

createRoot(document.getElementById("app") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <Shell>
        <VerifyPage />
      </Shell>
    </QueryClientProvider>
  </StrictMode>,
);
