export { isFile, isFolder, isInside, listFolder, readTextFile } from './files.ts';
export * from './store/open-catalog.ts';
export * from './store/plan-addition.ts';
export * from './store/settings.ts';
export * from './store/store.ts';
export * from './write-output.ts';
export * from './sources/folder-tree.ts';
export * from './sources/open-source.ts';
export * from './store/find-subject.ts';
