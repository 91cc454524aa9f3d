import { createReadStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { GenusOneError } from '../../../algebra/errors.js';
import { systemCode, type Io } from '../io.js';
import { decode } from './decode.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'the name is too long',
};

/** A file, or standard input for `-`. */
export class Source {
  readonly #path: string;
  readonly #stream: Readable;
  #size?: number;
  #bytesRead = 0;

  constructor(path: string, io: Io) {
    this.#path = path;
    this.#stream = path === '-' ? io.stdin() : createReadStream(path);
  }

  get #name(): string {
    return this.#path === '-' ? 'standard input' : JSON.stringify(this.#path);
  }

  /** @throws INVALID_ARGUMENT if it cannot be read, or is not text. */
  text(): AsyncIterable<string> {
    return decode(this.#bytes(), this.#name);
  }

  /** How much has been read, from 0 to 1, where the size is known. */
  get fractionRead(): number | undefined {
    return this.#size ? Math.min(1, this.#bytesRead / this.#size) : undefined;
  }

  /** Whether it is a terminal, where a line of progress would cover what is being typed. */
  get isTyped(): boolean {
    return 'isTTY' in this.#stream && this.#stream.isTTY === true;
  }

  close(): void {
    this.#stream.destroy();
  }

  async *#bytes(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of this.#stream as AsyncIterable<Buffer>) {
        if (this.#path !== '-') this.#size ??= statSync(this.#path, { throwIfNoEntry: false })?.size;
        this.#bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      const code = systemCode(error);
      if (code === undefined) throw error;
      throw new GenusOneError('INVALID_ARGUMENT', `cannot read ${this.#name}: ${REASONS[code] ?? code}`);
    }
  }
}
