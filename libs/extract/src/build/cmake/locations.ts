/** CMake works with absolute paths, so the tree and the build are given places of their own. */
const SOURCE_ROOT = '/@source';
export const BUILD_ROOT = '/@build';
export const INSTALL_ROOT = '/@install';

export function locationOf(path: string): string {
  return path ? `${SOURCE_ROOT}/${path}` : SOURCE_ROOT;
}

/** Undefined for a place outside the tree. */
export function treePathOf(location: string): string | undefined {
  return `${location}/`.startsWith(`${SOURCE_ROOT}/`) ? location.slice(SOURCE_ROOT.length + 1) : undefined;
}

export function mentionsLocation(text: string): boolean {
  return [SOURCE_ROOT, BUILD_ROOT, INSTALL_ROOT].some((root) => text.includes(root));
}

export function absolute(base: string, path: string): string {
  const steps: string[] = [];
  for (const step of (path.startsWith('/') ? path : `${base}/${path}`).split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return `/${steps.join('/')}`;
}

export function relative(base: string, location: string): string {
  const [from = [], to = []] = [base, location].map((path) => absolute('', path).split('/').filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}
