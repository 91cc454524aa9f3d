/**
 * The kernel's memory. It holds the whole state of a search, so that several searches can take turns.
 *
 * With the wheel's modulus M, a block is 1,024 numerators, one bit each: bit j of the block at `position` for the
 * residue r stands for a = r + M·(8·position + j). Bit k of a prime's row for b says whether (Mk : b) is allowed. The
 * row repeats every p bytes, and 8M is a unit mod p, so every block begins at a whole byte of it.
 */
import type { int } from './types.js';

export const BLOCK_BYTES: int = 128;
/** A block that is not empty is written out as a record, with its residue after it. */
export const RECORD_BYTES: int = BLOCK_BYTES + 4;
export const MAX_TABLES: int = 64;
/** The most pairs that one stint of a search hands back. */
export const MAX_PAIRS: int = 256;

/** A table has a row of this length for each b mod p. */
export function rowBytes(p: int): int {
  return 2 * p + BLOCK_BYTES;
}

// The addresses of 32-bit integers that are fixed for a search.
/** The wheel's modulus M. */
export const WHEEL: int = 0;
/** The address of the list of moduli, and how many it has of each kind: filters, with the tables first, and then spokes. */
export const MODULI: int = 4;
export const TABLES: int = 8;
export const FILTERS: int = 12;
export const SPOKES: int = 16;
/** How many tables are applied before a block is first tested for being empty. */
export const ALWAYS: int = 20;
/** The address of the shifts, which are an offset into each table for each residue. */
export const SHIFTS: int = 24;
export const RECORDS: int = 28;
/** The address of the addresses of the wheel's lists of residues, one for each b mod M. */
export const LISTS: int = 32;
/** The address of the first band, and that after the last. */
export const BANDS: int = 36;
export const BANDS_END: int = 40;
export const SHARE_INDEX: int = 44;
export const SHARE_COUNT: int = 48;

// Those of the addresses at which the search stands.
export const UNALLOCATED: int = 52;
export const DENOMINATOR: int = 56;
export const DENOMINATORS_END: int = 60;
export const LIST: int = 64;
export const BAND: int = 68;
export const RECORD: int = 72;
export const RECORDS_END: int = 76;
export const PAIRS_END: int = 80;

// Those of doubles.
export const POSITION: int = 88;
/** A fraction that decides to which share the next blocks fall. */
export const TURN: int = 96;

// Those of lists. For each table there is an integer, where the latest blocks begin in it, and two doubles.
export const STARTS: int = 256;
export const PRIMES: int = STARTS + 4 * MAX_TABLES;
export const ORIGINS: int = PRIMES + 8 * MAX_TABLES;
/** The pairs (a, b) that were found, as doubles. */
export const PAIRS: int = ORIGINS + 8 * MAX_TABLES;
export const FIXED_BYTES: int = PAIRS + 16 * MAX_PAIRS;
