/** Why a command cannot run, in words for its user. A fault in a model is a `Finding` instead. */
export class CatalogError extends Error {
  override readonly name = 'CatalogError';

  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Goes by name, because the site is bundled apart from the command and has its own copy of the class. */
export function isCatalogError(error: unknown): error is CatalogError {
  return error instanceof Error && error.name === 'CatalogError';
}
