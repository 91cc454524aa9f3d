import { readFileSync } from 'node:fs';

function read(path) {
  const cubics = [];
  let curve;
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    const header = /\[(.*)\]/.exec(line);
    if (header) curve = header[1].split(',').map(BigInt);
    else if (line.trim()) cubics.push({ curve, coefficients: line.trim().split(/\s+/).map(BigInt) });
  }
  return cubics;
}

/** Fisher's table of plane cubics for Ш[3], which is not ours to ship: SHA3_TABLE names the file. */
export const sha3Table = process.env.SHA3_TABLE ? read(process.env.SHA3_TABLE) : undefined;
