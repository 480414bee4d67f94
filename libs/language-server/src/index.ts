export type { Installation } from './files/workspace.ts';
export { serve } from './serve.ts';
