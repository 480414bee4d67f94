import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { Socket } from 'node:net';

/** A source is read in several steps, moments apart. Starting Git for each would take longer than the reading. */
const IDLE_MILLISECONDS = 1000;

/** Git ended before it had answered. The message is what it wrote to stderr. */
export class GitEnded extends Error {}

export interface Blob {
  id: string;
  size: number;
}

/** A `git cat-file` that keeps running between questions, and ends by itself when they stop. */
export class CatFile {
  #process: Answers | undefined;
  #idle: NodeJS.Timeout | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** `start` starts `git cat-file` with `--batch` or `--batch-check`. */
  constructor(private readonly start: () => ChildProcessWithoutNullStreams) {}

  /** For `--batch-check`: those of the objects that the repository has, and that are blobs. */
  sizes(ids: readonly string[]): Promise<Blob[]> {
    return this.#ask(ids, async (answers) => blobIn(await answers.line()));
  }

  /** For `--batch`. */
  contents(ids: readonly string[]): Promise<[id: string, content: Uint8Array][]> {
    return this.#ask(ids, async (answers): Promise<[string, Uint8Array] | undefined> => {
      const blob = blobIn(await answers.line());
      return blob && [blob.id, (await answers.bytes(blob.size + 1)).subarray(0, -1)];
    });
  }

  #ask<Answer>(
    ids: readonly string[],
    readAnswer: (answers: Answers) => Promise<Answer | undefined>,
  ): Promise<Answer[]> {
    const ask = async (): Promise<Answer[]> => {
      clearTimeout(this.#idle);
      const answers = (this.#process ??= new Answers(this.start()));
      const found: Answer[] = [];
      try {
        answers.ask(ids);
        for (let count = 0; count < ids.length; count++) {
          const answer = await readAnswer(answers);
          if (answer) found.push(answer);
        }
      } catch (error) {
        this.#end();
        throw error;
      }
      answers.rest();
      this.#idle = setTimeout(this.#end.bind(this), IDLE_MILLISECONDS).unref();
      return found;
    };
    const answered = this.#queue.then(ask);
    this.#queue = answered.catch(() => undefined);
    return answered;
  }

  #end(): void {
    this.#process?.end();
    this.#process = undefined;
  }
}

function blobIn(header: string): Blob | undefined {
  const [id = '', type, size] = header.split(' ');
  return type === 'blob' ? { id, size: Number(size) } : undefined;
}

/** One Git process, and what it has written that has not been taken yet. */
class Answers {
  #unread: Buffer = Buffer.alloc(0);
  readonly #chunks: AsyncIterator<Buffer>;
  readonly #stderr: Promise<string>;

  constructor(private readonly git: ChildProcessWithoutNullStreams) {
    this.#chunks = git.stdout[Symbol.asyncIterator]();
    this.#stderr = new Promise((resolve) => {
      let stderr = '';
      git.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = (stderr + text).slice(-8192)));
      git
        .on('error', ({ message }) => {
          resolve(`error: ${message}`);
        })
        .on('close', () => {
          resolve(stderr);
        });
    });
    // If Git exits before it has read everything, its stderr tells why.
    git.stdin.on('error', () => undefined);
  }

  ask(ids: readonly string[]): void {
    for (const handle of this.#handles()) handle.ref();
    this.git.stdin.write(ids.map((id) => `${id}\n`).join(''));
  }

  /** Lets this program exit, which closes Git's input and so ends Git too. */
  rest(): void {
    for (const handle of this.#handles()) handle.unref();
  }

  end(): void {
    this.git.stdin.end();
    this.git.stdout.destroy();
  }

  async line(): Promise<string> {
    while (!this.#unread.includes('\n')) await this.#fill(this.#unread.length + 1);
    return (await this.bytes(this.#unread.indexOf('\n') + 1)).toString('latin1').trimEnd();
  }

  async bytes(count: number): Promise<Buffer> {
    if (this.#unread.length < count) await this.#fill(count);
    const taken = this.#unread.subarray(0, count);
    this.#unread = this.#unread.subarray(count);
    return taken;
  }

  async #fill(count: number): Promise<void> {
    const chunks = [this.#unread];
    for (let size = this.#unread.length; size < count;) {
      const next = await this.#chunks.next();
      if (next.done) throw new GitEnded(await this.#stderr);
      chunks.push(next.value);
      size += next.value.length;
    }
    this.#unread = Buffer.concat(chunks);
  }

  #handles(): Pick<Socket | ChildProcessWithoutNullStreams, 'ref' | 'unref'>[] {
    return [this.git, ...this.git.stdio.filter((stream) => stream instanceof Socket)];
  }
}
