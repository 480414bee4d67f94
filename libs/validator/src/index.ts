export * from './compare/compare-nodes.ts';
export * from './compare/drift.ts';
export { RULES } from './rules/index.ts';
export * from './schema/check-schema.ts';
export { withoutLaunchFiles } from './systems/launch-files.ts';
export * from './validate.ts';
export { absentDependencies } from './absent-dependencies.ts';
