import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { runBackend } from '../git-backend.ts';

// A process of its own, since the one that measures is blocked while a command runs.
const [root = '.'] = process.argv.slice(2);
const server = createServer((request, response) => void runBackend(root, request, response));
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
