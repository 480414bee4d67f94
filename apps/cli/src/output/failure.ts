import { isCatalogError, withoutCredentials } from '@roscatalog/models';
import { printJson, remark, status, styled } from './terminal.ts';

interface Failure {
  code: string;
  message: string;
  hint?: string | undefined;
}

const SYSTEM_FAULTS: Record<string, [reason: string, hint: string]> = {
  EACCES: ['permission denied', 'choose a folder that you may write to'],
  EPERM: ['permission denied', 'choose a folder that you may write to'],
  EROFS: ['the file system is read-only', 'choose a folder that you may write to'],
  ENOSPC: ['the disk is full', 'free some space and run the command again'],
  EEXIST: ['a file is in the way', 'name a folder, not a file'],
  ENOTDIR: ['a file is in the way', 'name a folder, not a file'],
  EISDIR: ['a folder is in the way', 'move it, or choose another place'],
  ENOENT: ['no such file or folder', 'check the path'],
};

function explain(error: unknown): Failure {
  if (isCatalogError(error)) return error;
  const { code = '', path, message } = error as NodeJS.ErrnoException;
  const [reason, hint] = SYSTEM_FAULTS[code] ?? [];
  if (reason) return { code: 'system', message: path ? `${path}: ${reason}` : reason, hint };
  return {
    code: 'internal',
    message,
    hint: 'this is a fault in roscatalog: please report it, with the output under ROSCATALOG_DEBUG=1',
  };
}

/** Says why a command could not run. */
export function printFailure(error: unknown, asJson: boolean): void {
  const { code, message, hint } = explain(error);
  // The command is a bundle of its own, and may have left a line of progress.
  status('');
  remark([[styled('red', 'error: '), message], ...(hint ? [`  hint: ${hint}`] : [])]);
  if (process.env.ROSCATALOG_DEBUG && error instanceof Error) remark(error.stack?.split('\n') ?? []);
  if (asJson)
    printJson({
      error: { code, message: withoutCredentials(message), hint: hint && withoutCredentials(hint) },
    });
}
