import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { DEGREES } from '../../runtime/models/degrees.js';
import { PROGRAMS } from './programs.js';
import { readSources } from './read/sources.js';
import { failuresIn, formatReport } from './report.js';
import { verify, type Selection } from './verify.js';

const USAGE = 'usage: npm run verify -- [--degree 2|3|4|5]… [DIRECTORY]';

function readArguments(): [directory: string | undefined, Selection] {
  const options = { degree: { type: 'string', multiple: true } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [directory, extra] = positionals;
  const wanted = values.degree ?? DEGREES.map(String);
  const unknown = wanted.find((degree) => !DEGREES.map(String).includes(degree));
  if (unknown !== undefined) throw new Error(`there is no degree ${unknown}`);
  if (extra !== undefined) throw new Error('give one directory at most');
  if (directory !== undefined && !statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${directory} is not a directory`);
  }
  return [directory, { programs: PROGRAMS.filter(({ n }) => wanted.includes(String(n))) }];
}

function main(): number {
  let directory: string | undefined, selection: Selection;
  try {
    [directory, selection] = readArguments();
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return 2;
  }
  const rows = verify(readSources(directory), selection);
  console.log(formatReport(rows));
  return failuresIn(rows).length > 0 ? 1 : 0;
}

process.exitCode = main();
