export { absentDependencies } from './absent-dependencies.ts';
export * from './compare/compare-nodes.ts';
export * from './compare/drift.ts';
export * from './diff/diff-packages.ts';
export * from './diff/effects-on-system.ts';
export { CHANGE_CLASSES, type ChangeClass, type Side } from './diff/rule.ts';
export { isRereading, type Unread } from './diff/what-was-read.ts';
export { RULES } from './rules/index.ts';
export { portsFit } from './rules/qos.ts';
export * from './schema/check-schema.ts';
export { NEWER_FORMAT_HINT } from './schema/explain.ts';
export { withoutLaunchFiles } from './systems/launch-files.ts';
export {
  validateBehaviour,
  validateEntry,
  validateLaunchFile,
  validateSystem,
  validateTask,
} from './validate.ts';
export { captureModels, type Capture } from './live/capture-models.ts';
export { compareLive } from './live/compare-live.ts';
export * from './live/fill-unknowns.ts';
export * from './live/identify.ts';
export { hostedNodes } from './live/hosted-nodes.ts';
export { recognise } from './live/recognise.ts';
export { LIVE_RULES } from './live/rules.ts';
