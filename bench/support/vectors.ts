import { readFileSync } from 'node:fs';

/** The lines of test/vectors/NAME.jsonl. */
export const readVectors = <Line>(name: string): Line[] =>
  readFileSync(new URL(`../../test/vectors/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Line);

export interface TableEntry {
  readonly label: string;
  readonly curve: readonly bigint[];
  readonly rank: number;
  readonly torsion: number;
  readonly sha: number;
  readonly cubics: readonly bigint[][];
}

/** Tom Fisher's table of plane cubics for Ш[3], which is not ours to ship: SHA3_TABLE names the file. */
export function fishersTable(): TableEntry[] | undefined {
  if (!process.env.SHA3_TABLE) return undefined;
  const blocks = readFileSync(process.env.SHA3_TABLE, 'utf8')
    .trim()
    .split(/\n\s*\n/);
  return blocks.map((block) => {
    const [heading, ...rows] = block.split('\n').map((line) => line.trim().split(/\s+/));
    const [rank, torsion, sha] = heading.slice(4).map(Number);
    const curve = heading[3].slice(1, -1).split(',').map(BigInt);
    const cubics = rows.map((row) => row.map(BigInt));
    return { label: heading.slice(0, 3).join(''), curve, rank, torsion, sha, cubics };
  });
}
