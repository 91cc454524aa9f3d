/**
 * Lays out the kernel's memory for one search. With the wheel's modulus M, bit j of the block at `position` for the
 * residue r stands for a = r + M·(8·position + j). Bit k of a prime's row for b says whether (Mk : b) is allowed. The
 * row repeats every p bytes, and 8M is a unit mod p, so every block begins at a whole byte of it.
 */
import { range } from '../../../algebra/lists.js';
import { inversesMod, type Filter } from './filters.js';
import {
  acquireKernel,
  ADDRESS,
  BLOCK_BYTES,
  MAX_TABLES,
  RECORD_BYTES,
  residueOf,
  rowBytes,
} from './kernel.js';
import type { Wheel } from './wheel.js';

/** A survivor of the tables costs about as much as writing this many bytes of one. */
const SURVIVOR_COST = 16;
const MAX_TABLE_BYTES = 1 << 26;
/** Blocks are tested once about this share of them still has a bit. */
const TESTED_AT = 0.15;

/** The filters that are worth a table, when they are to be applied to this many pairs. */
export function worthTables(filters: readonly Filter[], pairs: number, rows: number): Filter[] {
  const chosen: Filter[] = [];
  let [survivors, bytes] = [pairs, 0];
  for (const filter of filters) {
    const { p, density } = filter;
    const saving = SURVIVOR_COST * survivors * (1 - density);
    if (saving < (p + 32) * Math.min(p, rows) || bytes + p * rowBytes(p) > MAX_TABLE_BYTES) continue;
    if (chosen.push(filter) === MAX_TABLES) break;
    [survivors, bytes] = [survivors * density, bytes + p * rowBytes(p)];
  }
  return chosen;
}

/** Writes the row whose bit k is flags[k·step mod p]. `eighth` is the inverse of 8 mod p. */
function writeRow(
  bytes: Uint8Array,
  at: number,
  p: number,
  flags: Uint8Array,
  step: number,
  eighth: number,
): void {
  let window = 0;
  for (let k = -7, source = 0, target = 0; k < p; k++) {
    window = (window >> 1) | (flags[source] << 7);
    source += step - p;
    source += (source >> 31) & p;
    if (k < 0) continue;
    bytes[at + target] = window;
    target += eighth - p;
    target += (target >> 31) & p;
  }
  const length = rowBytes(p);
  for (let done = p; done < length; done *= 2)
    bytes.copyWithin(at + done, at, at + Math.min(done, length - done));
}

/** The kernel needs a table, and this one strikes out nothing but pairs with a common factor. It is prime to M. */
const ALLOWS_ALL: Filter = { p: 17, allowed: new Uint8Array(18).fill(1), density: 1 };

export interface BlockSieve {
  /** Sieves the 1024·M numerators from 8·M·position on, adds those that are left to `survivors`, and gives the work. */
  sieve(b: number, position: number, survivors: number[]): number;
  release(): void;
}

export function blockSieve(
  chosen: readonly Filter[],
  wheel: Wheel,
  denominators: ArrayLike<number>,
): BlockSieve {
  const filters = chosen.length > 0 ? chosen : [ALLOWS_ALL];
  const { modulus } = wheel;
  const tables = filters.length;
  const shifts = ADDRESS.free;
  const output = shifts + 4 * tables * modulus;
  const origins = [output + RECORD_BYTES * modulus];
  for (const { p } of filters) origins.push(origins.at(-1)! + p * rowBytes(p));
  let free = origins[tables];
  const { memory, sieve, release } = acquireKernel(
    free + 2 * modulus * Math.min(modulus, denominators.length),
  );
  const bytes = new Uint8Array(memory.buffer);

  let always = 0;
  for (let bits = 8 * BLOCK_BYTES; always < tables && bits > TESTED_AT;) bits *= filters[always++].density;
  memory.setInt32(ADDRESS.tables, tables, true);
  memory.setInt32(ADDRESS.always, always, true);
  memory.setInt32(ADDRESS.shifts, shifts, true);
  memory.setInt32(ADDRESS.output, output, true);

  filters.forEach(({ p, allowed }, i) => {
    memory.setFloat64(ADDRESS.primes + 8 * i, p, true);
    memory.setFloat64(ADDRESS.origins + 8 * i, origins[i], true);
    const inverses = inversesMod(p);
    const unit = inverses[(8 * modulus) % p];
    for (let r = 0; r < modulus; r++) memory.setInt32(shifts + 4 * (tables * r + i), (r * unit) % p, true);
    const overInfinity = new Uint8Array(p).fill(allowed[p], 1);
    const rows =
      denominators.length < p ? new Set(Array.from(denominators, (b) => residueOf(b, p))) : range(p);
    for (const b of rows) {
      const step = b === 0 ? 1 : (modulus * inverses[b]) % p;
      writeRow(
        bytes,
        origins[i] + b * rowBytes(p),
        p,
        b === 0 ? overInfinity : allowed,
        step,
        inverses[8 % p],
      );
    }
  });

  // The wheel's residues for each b mod M, which are listed when they are first needed.
  const [lists, lengths] = [new Int32Array(modulus), new Int32Array(modulus)];
  function listResidues(row: number): void {
    const residues = wheel.residues(row);
    [lists[row], lengths[row]] = [free, residues.length];
    for (let k = 0; k < residues.length; k++, free += 2) memory.setUint16(free, residues[k], true);
  }

  return {
    release,
    sieve(b, position, survivors) {
      const row = residueOf(b, modulus);
      if (lists[row] === 0) listResidues(row);
      if (lengths[row] === 0) return 1;
      const end = output + RECORD_BYTES * sieve(b, position, lists[row], lengths[row]);
      for (let record = output; record < end; record += RECORD_BYTES) {
        const first = memory.getInt32(record + BLOCK_BYTES, true) + 8 * modulus * position;
        for (let at = 0; at < BLOCK_BYTES; at += 4) {
          for (let word = memory.getInt32(record + at, true); word !== 0; word &= word - 1)
            survivors.push(first + modulus * (8 * at + 31 - Math.clz32(word & -word)));
        }
      }
      return lengths[row];
    },
  };
}
