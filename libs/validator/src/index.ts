export { RULES } from './rules/index.ts';
export * from './schema/check-schema.ts';
export * from './validate.ts';
export { absentDependencies } from './absent-dependencies.ts';
