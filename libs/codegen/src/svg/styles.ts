/**
 * For an SVG of the class `ros-graph` that stands alone. It paints its own ground, so it reads on any page.
 * The VS Code extension sets the colours' variables from its theme.
 */
export const STYLES = `
.ros-graph {
  --page: #fff; --panel: #f6f8fa; --text: #1b2230; --muted: #5a6576;
  --node: #1b5cbe; --topic: #0d6f5c; --service: #7140bd; --action: #8f5400;
  font-family: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
  text-anchor: middle;
}
@media (prefers-color-scheme: dark) {
  .ros-graph {
    --page: #11151c; --panel: #191f29; --text: #e1e6ee; --muted: #98a4b6;
    --node: #7fb2ff; --topic: #5ccfb4; --service: #c0a0f7; --action: #ebb563;
  }
}
.ros-graph .topic { --hue: var(--topic) }
.ros-graph .service { --hue: var(--service) }
.ros-graph .action { --hue: var(--action) }
.ros-graph > path { fill: none; stroke: var(--hue); stroke-width: 1.25; stroke-linejoin: round }
.ros-graph > path.service { stroke-dasharray: 5 3 }
.ros-graph > path.action { stroke-width: 2 }
.ros-graph marker, .ros-graph circle { fill: var(--hue) }
.ros-graph > rect { fill: var(--panel) }
.ros-graph > .process { fill: color-mix(in srgb, var(--node) 13%, var(--panel)) }
.ros-graph g rect { fill: color-mix(in srgb, var(--hue) 11%, var(--page)) }
.ros-graph .node rect { fill: var(--page); stroke: var(--node); stroke-width: 1.5 }
.ros-graph .unresolved rect { stroke: var(--muted); stroke-dasharray: 3 3 }
.ros-graph text { fill: var(--hue); font-size: 12px }
.ros-graph .node text { fill: var(--text); font-size: 13px; font-weight: 600 }
.ros-graph g text.of { fill: var(--muted); font-size: 11px; font-weight: 400 }
.ros-graph .node .plugin { fill: var(--node); font-size: 11px; font-weight: 400 }
`;
