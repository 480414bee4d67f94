/** The page around the server's SVG. Whatever that holds, the policy lets it run and load nothing. */
export function diagramPage(svg: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<style>
  label { position: sticky; left: 20px; display: inline-flex; align-items: center; gap: 4px; margin: 8px 0 }
  /* Left alone, the picture would follow the desktop's colours and not the editor's theme. */
  body svg.ros-graph {
    display: block;
    --page: var(--vscode-editor-background);
    --panel: transparent;
    --text: var(--vscode-editor-foreground);
    --muted: var(--vscode-descriptionForeground);
    --node: var(--vscode-charts-blue);
    --topic: color-mix(in srgb, var(--vscode-charts-green) 75%, var(--text));
    --service: color-mix(in srgb, var(--vscode-charts-purple) 75%, var(--text));
    --action: color-mix(in srgb, var(--vscode-charts-yellow) 75%, var(--text));
  }
  body:has(:checked) svg { max-width: 100%; height: auto }
</style>
</head>
<body>
<label><input type="checkbox" checked>Fit to width</label>
${svg}
</body>
</html>
`;
}
