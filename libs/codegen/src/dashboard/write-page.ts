import { createHash } from 'node:crypto';
import type { Context } from '../generator.ts';
import { svg as quote } from '../quote/svg.ts';
import type { Plan } from './plan.ts';

function allowed(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** One file with all that it needs. Its policy lets it run its own script, open WebSockets, and nothing else. */
export function writePage(
  { title, provenance }: { title: string; provenance: string },
  plan: Plan,
  { readBuilt }: Context,
): string {
  if (!readBuilt) throw new Error('a dashboard needs readBuilt, for its script');
  const script = readBuilt('dashboard/page.js');
  const style = readBuilt('dashboard/page.css');
  const notices = readBuilt('dashboard/THIRD-PARTY-NOTICES.txt').split(/\r?\n/).map(quote).join('\n');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; connect-src ws: wss:; img-src data:; form-action 'none'; base-uri 'none'">
<title>${quote(title)} · dashboard</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<header><h1>${quote(title)}</h1></header>
<main><noscript>This page needs JavaScript.</noscript></main>
<footer>
<p>${quote(provenance)}</p>
<details><summary>Licences of the libraries in this page</summary><pre>${notices}</pre></details>
</footer>
<script type="application/json" id="plan">${JSON.stringify(plan).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
