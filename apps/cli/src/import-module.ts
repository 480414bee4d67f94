/** A real `import()`. The build keeps this file apart, since its bundles can only `require`. */
export function importModule(url: string): Promise<unknown> {
  return import(url);
}
