import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

// mana-font declares its fonts in five formats, 3 MB in all. mana-cost.css declares the one file that we need.
const withoutManaFontFaces: Plugin = {
  name: "without-mana-font-faces",
  enforce: "pre",
  transform: (css, id) =>
    id.endsWith("/mana.css") ? { code: css.replace(/@font-face \{[^}]*\}/g, ""), map: null } : null,
};

// The server sends these in place of the files that they lie beside.
const withGzippedCopies: Plugin = {
  name: "with-gzipped-copies",
  applyToEnvironment: ({ name }) => name === "client",
  writeBundle({ dir }, bundle) {
    for (const file of Object.keys(bundle).filter((name) => /\.(js|css)$/.test(name))) {
      writeFileSync(`${dir}/${file}.gz`, gzipSync(readFileSync(`${dir}/${file}`), { level: 9 }));
    }
  },
};

export default defineConfig({
  root: "src/apps/web",
  plugins: [react(), withoutManaFontFaces, withGzippedCopies],
  logLevel: "warn",
  // On a busy machine this would greet a newcomer with advice about the bundler.
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  // A style sheet finds its fonts beside it, so that a static site works under any path.
  experimental: { renderBuiltUrl: (_, { hostType }) => (hostType === "css" ? { relative: true } : undefined) },
  environments: {
    // Nothing is inlined as a data: URL, so the content policy can stay at 'self'.
    client: {
      build: {
        outDir: "../../../dist/web",
        emptyOutDir: true,
        assetsInlineLimit: 0,
        license: { fileName: "licences.md" },
      },
    },
    // What every static site gets a copy of. A page that is opened from a disk cannot load a module.
    site: {
      consumer: "client",
      build: {
        outDir: "../../../dist/site",
        emptyOutDir: true,
        assetsDir: "",
        assetsInlineLimit: 0,
        cssCodeSplit: false,
        rolldownOptions: { input: { site: "src/apps/static-site/browser/main.ts" }, output: { format: "iife" } },
      },
    },
    // The command line's own modules are bundled, because loading them one by one is much of a short command's time.
    ssr: {
      // React draws the static site's pages, in a chunk that only its commands load, and is no dependency of the package.
      resolve: { noExternal: ["react", "react-dom", "mana-font"] },
      define: { "process.env.NODE_ENV": '"production"' },
      build: {
        outDir: "../../../dist/cli",
        emptyOutDir: true,
        copyPublicDir: false,
        target: "node20",
        rolldownOptions: {
          input: "src/apps/cli/main.ts",
          output: {
            chunkFileNames: "[name]-[hash].js",
            codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] },
          },
        },
      },
    },
  },
});
