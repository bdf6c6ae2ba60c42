export const STYLE = `
:root {
  color-scheme: light dark;
  --surface: light-dark(#fffdf9, #1c2120);
  --rule: light-dark(#e2dacb, #323a38);
  --faint: light-dark(#625c51, #a2a9a4);
  --accent: light-dark(#1f6157, #74c7b8);
  background: light-dark(#f6f2ea, #141817);
  color: light-dark(#211f1b, #ebe8e1);
  font: 15px/1.5 system-ui, sans-serif;
}
body { display: flex; flex-wrap: wrap; gap: 0 3rem; max-width: 76rem; margin: 0 auto; padding: 0 1rem 4rem; }
nav { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; padding-top: 2rem; }
nav a { display: flex; gap: 0.5rem; text-decoration: none; }
nav a:first-child { color: inherit; font-weight: 700; }
main { flex: 1 1 36rem; min-width: 0; }
h1, h2 { margin: 1.6rem 0 0.7rem; font-family: "Iowan Old Style", Palatino, Georgia, serif; }
h3 { margin: 1rem 0 0.3rem; font-size: 0.9rem; }
a { color: var(--accent); }
code, pre, b { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: 0.88rem; }
code, pre { overflow-wrap: anywhere; }
pre { margin: 0; padding: 0.7rem 1rem; border-radius: 8px; background: light-dark(#f1ece1, #262c2b); white-space: pre-wrap; }
pre i, summary span { color: var(--faint); font-style: normal; }
details { margin: 0.4rem 0; padding: 0.55rem 1rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--surface); }
details[open] { padding-bottom: 1rem; }
summary { cursor: pointer; }
summary b { display: inline-block; width: 3.8rem; color: light-dark(#7d5400, #e6bb63); }
summary .get { color: var(--accent); }
summary .delete { color: light-dark(#ac3322, #f4907e); }
summary span { display: inline-block; margin-left: 0.7rem; }
@media (min-width: 52rem) {
  nav { position: sticky; top: 0; flex-direction: column; align-self: start; }
}
`;
