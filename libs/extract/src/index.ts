export type * from './draft.ts';
export * from './extract.ts';
export * from './model-files/complete-models.ts';
export * from './model-files/merge-drafts.ts';
export * from './model-files/pin-to-source.ts';
export * from './model-files/read-model-file.ts';
export * from './model-files/settle-drafts.ts';
export { typeKindOf } from './packages/read-types.ts';
export * from './packages/loose-types.ts';
