import type { HttpClient } from 'isomorphic-git';
import { replay } from './http-client.ts';

/** The line that announces a server's first ref, and after a NUL its capabilities. It starts with its length in hex. */
const FIRST_REF = /(?<=^|\n0000)([0-9a-f]{4})([0-9a-f]{40} [^\0\n]+\0[^\n]*)/;

/** isomorphic-git fetches nothing from a server whose HEAD points at no branch, so such a one is given a HEAD. */
export function withHead(client: HttpClient): HttpClient {
  return {
    async request(request) {
      const response = await client.request(request);
      if (request.method === 'POST') return response;
      const chunks: Uint8Array[] = [];
      for await (const chunk of response.body ?? []) chunks.push(chunk);
      const text = Buffer.concat(chunks)
        .toString('latin1')
        .replace(FIRST_REF, (line, length: string, rest: string) => {
          const symref = ' symref=HEAD:refs/heads/none';
          if (rest.includes('symref=HEAD:')) return line;
          return (parseInt(length, 16) + symref.length).toString(16).padStart(4, '0') + rest + symref;
        });
      return { ...response, body: replay([Buffer.from(text, 'latin1')]) };
    },
  };
}
