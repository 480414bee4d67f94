import { CatalogError, isCatalogError } from '@roscatalog/models';

export function failureOf(what: string, error: unknown): CatalogError {
  const [reason] = (error instanceof Error ? error.message : String(error)).split('\n');
  const failure = new CatalogError(
    'plugin',
    `${what}: ${reason ?? ''}`,
    (isCatalogError(error) ? error.hint : undefined) ??
      'mend it, or take it out of plugins in catalog.yaml; ROSCATALOG_DEBUG=1 shows where it failed',
  );
  if (error instanceof Error) failure.stack = error.stack ?? '';
  return failure;
}

/** One row that a plug-in gives for a table. Its keys are checked as they are taken. */
export class Row {
  constructor(
    private readonly plugin: string,
    private readonly kind: string,
    private readonly keys: Record<string, unknown>,
  ) {}

  get(key: string): unknown {
    return this.keys[key];
  }

  refusal(reason: string): CatalogError {
    return new CatalogError(
      'plugin',
      `the plug-in ${this.plugin} has a ${this.kind} ${reason}`,
      'docs/plugins.md describes what a plug-in gives',
    );
  }

  text(key: string, form: RegExp, expected: string): string {
    const value = this.keys[key];
    if (typeof value === 'string' && form.test(value)) return value;
    throw this.refusal(`whose ${key} is not ${expected}`);
  }

  /** The row's function, with whatever it throws, and whatever `check` finds in its result, put down to the plug-in. */
  method<Result>(
    key: string,
    label: string,
    check: (result: unknown) => Result,
  ): (...args: unknown[]) => Result {
    const method = this.keys[key];
    if (typeof method !== 'function') throw this.refusal(`whose ${key} is not a function`);
    return (...args) => {
      try {
        const result: unknown = method.apply(this.keys, args);
        if (!(result instanceof Promise)) return check(result);
        result.catch(() => undefined);
        throw new Error(`${key} may not be async`);
      } catch (error) {
        throw failureOf(`the plug-in ${this.plugin} failed in its ${this.kind} ${label}`, error);
      }
    };
  }
}
