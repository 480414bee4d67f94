import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { GIT_ENV, runBackend } from '../../tools/git-backend.ts';
import { scratch, writeFiles, type Files } from './scratch.ts';

/** A repository with one commit on main. */
export function repository(files: Files, folder = join(scratch(), 'docking.git')) {
  writeFiles(folder, files);
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
      cwd: folder,
      env: GIT_ENV,
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  const commit = (changes: Files = {}) => {
    writeFiles(folder, changes);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', 'Change');
    return git('rev-parse', 'HEAD');
  };
  git('init', '--quiet', '--initial-branch', 'main');
  return { folder, git, commit, first: commit() };
}

type Handler = (request: IncomingMessage, response: ServerResponse, serveGit: () => void) => void;

/** Serves a repository, and those beside it, on loopback with the real `git http-backend`. `intercept` may answer in its place. */
export async function gitServer(folder: string, intercept: Handler = (_, __, serveGit) => serveGit()) {
  const agents: string[] = [];
  const server = createServer((request, response) => {
    agents.push(request.headers['user-agent'] ?? '');
    intercept(request, response, () => runBackend(dirname(folder), request, response));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: `${origin}/${basename(folder)}`, agents, stop };
}
