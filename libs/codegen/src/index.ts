export { reposOfLock } from './deploy/repos.ts';
export * from './generate.ts';
export {
  BUILD_TYPES,
  LANGUAGES as NODE_LANGUAGES,
  LAUNCH_FORMATS,
  nodesIn,
  systemsIn,
  type Choices,
  type GeneratedFile,
  type Generator,
} from './generator.ts';
export { isIncluded } from './plan/specialize.ts';
export { markdown } from './quote/markdown.ts';
export * from './starters.ts';
