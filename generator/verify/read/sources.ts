import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The text of each file, by its path within generated/. */
export type Sources = ReadonlyMap<string, string>;

const GENERATED = fileURLToPath(new URL('../../../generated', import.meta.url));

/** Every file under a directory, as it is on disk. */
export const readSources = (directory = GENERATED): Sources =>
  new Map(
    readdirSync(directory, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(directory, name)).isFile())
      .sort()
      .map((name) => [name.split(sep).join('/'), readFileSync(join(directory, name), 'utf8')]),
  );
