import { spawn } from 'node:child_process';
import type { IncomingMessage, ServerResponse } from 'node:http';

export const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };

/** Answers a request for a repository under `root` with the real `git http-backend`, for tests and measurements. */
export async function runBackend(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, search } = new URL(request.url ?? '/', 'http://127.0.0.1');
  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
    },
  });
  request.pipe(backend.stdin.on('error', () => undefined));
  request.on('close', () => backend.stdin.end());
  const output = Buffer.concat((await backend.stdout.toArray()) as Buffer[]);
  const end = output.indexOf('\r\n\r\n');
  const lines = output
    .subarray(0, end)
    .toString()
    .matchAll(/^(.+?): (.*)$/gm);
  const { Status = '200', ...headers } = Object.fromEntries(
    [...lines].map(([, name = '', value]) => [name, value]),
  );
  response.writeHead(parseInt(Status), headers).end(output.subarray(end + 4));
}
