export * from './generate.ts';
export type { GeneratedFile } from './generator.ts';
export { drawMermaid } from './mermaid.ts';
