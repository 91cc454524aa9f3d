/**
 * The inner loop of the sieve: in WebAssembly SIMD (kernel.wat) where that is allowed, and otherwise plain.
 * A block is 1,024 numerators, one bit each. The loop ANDs a stretch of each prime's table into the block.
 */
import { ASSEMBLED } from './assembled.js';

export const BLOCK_BYTES = 128;
/** A block that is not empty is written out, and its residue after it. */
export const RECORD_BYTES = BLOCK_BYTES + 4;
export const MAX_TABLES = 64;

/** Where the kernel finds its input. Numbers are little-endian: 32-bit integers, unless they are said to be doubles. */
export const ADDRESS = {
  /** The number of tables, at least 1, and the number that are applied before a block is first tested. */
  tables: 0,
  always: 4,
  /** The address of the shifts, which are an offset into each table for each residue; and that of the output. */
  shifts: 8,
  output: 12,
  /** The kernel's own: for each table, where the blocks of this call begin. */
  starts: 256,
  /** For each table, as doubles: its prime p, and its address. It has a row of 2p + 128 bytes for each b mod p. */
  primes: 512,
  origins: 1024,
  free: 1536,
} as const;

export const rowBytes = (p: number): number => 2 * p + BLOCK_BYTES;

/** Sieves one block for each of the `length` 16-bit residues at `list`. Returns how many records it wrote. */
type Sieve = (b: number, position: number, list: number, length: number) => number;

export interface Kernel {
  readonly memory: DataView;
  readonly sieve: Sieve;
  /** Hands the memory back, for the next search. */
  release(): void;
}

/** The quotient of safe integers rounds to the right side of an integer, so this is exact. */
export const residueOf = (n: number, p: number): number => n - p * Math.floor(n / p);

export function plainKernel(bytes: number): Kernel {
  const memory = new DataView(new ArrayBuffer(bytes));
  const word = (address: number): number => memory.getInt32(address, true);
  const [starts, shifted] = [new Int32Array(MAX_TABLES), new Int32Array(MAX_TABLES)];

  /** Sieves the 16 bytes at this offset of a block, and says whether any bit is left. */
  function sievePart(offset: number, tables: number, always: number, out: number): boolean {
    let [w0, w1, w2, w3] = [-1, -1, -1, -1];
    for (let i = 0; i < tables && (i < always || (w0 | w1 | w2 | w3) !== 0); i++) {
      const at = shifted[i] + offset;
      w0 &= memory.getInt32(at, true);
      w1 &= memory.getInt32(at + 4, true);
      w2 &= memory.getInt32(at + 8, true);
      w3 &= memory.getInt32(at + 12, true);
    }
    memory.setInt32(out + offset, w0, true);
    memory.setInt32(out + offset + 4, w1, true);
    memory.setInt32(out + offset + 8, w2, true);
    memory.setInt32(out + offset + 12, w3, true);
    return (w0 | w1 | w2 | w3) !== 0;
  }

  const sieve: Sieve = (b, position, list, length) => {
    const tables = word(ADDRESS.tables);
    // An eighth of a block is empty about three tables sooner.
    const always = word(ADDRESS.always) - 3;
    for (let i = 0; i < tables; i++) {
      const p = memory.getFloat64(ADDRESS.primes + 8 * i, true);
      const origin = memory.getFloat64(ADDRESS.origins + 8 * i, true);
      starts[i] = origin + residueOf(b, p) * rowBytes(p) + residueOf(position, p);
    }
    let found = 0;
    for (let k = 0; k < length; k++) {
      const residue = memory.getUint16(list + 2 * k, true);
      const shifts = word(ADDRESS.shifts) + 4 * tables * residue;
      for (let i = 0; i < tables; i++) shifted[i] = starts[i] + word(shifts + 4 * i);
      const out = word(ADDRESS.output) + found * RECORD_BYTES;
      let survives = false;
      for (let at = 0; at < BLOCK_BYTES; at += 16) survives = sievePart(at, tables, always, out) || survives;
      memory.setInt32(out + BLOCK_BYTES, residue, true);
      if (survives) found++;
    }
    return found;
  };
  return { memory, sieve, release: () => {} };
}

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  readonly sieve: Sieve;
}

/** What is used of the global, which an engine may lack. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

const PAGE_BYTES = 1 << 16;
/** A memory cannot shrink, so a larger one is not kept. */
const KEPT_BYTES = 1 << 24;

/** Null once compiling has failed: a browser reports each refusal, so it is asked only once. */
let compiled: object | null | undefined;
/** An instance that no search is using. Searches are lazy, so several can be under way at once. */
let idle: Exports | undefined;

function simdKernel(bytes: number): Kernel | undefined {
  if (compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(ASSEMBLED.match(/\w\w/g)!, (hex) => parseInt(hex, 16)),
    );
    const instance = idle ?? new WebAssembly.Instance(compiled).exports;
    idle = undefined;
    const missing = bytes - instance.memory.buffer.byteLength;
    if (missing > 0) instance.memory.grow(Math.ceil(missing / PAGE_BYTES));
    const release = (): void => {
      if (bytes <= KEPT_BYTES) idle = instance;
    };
    return { memory: new DataView(instance.memory.buffer), sieve: instance.sieve, release };
  } catch {
    // WebAssembly is absent or refused, has no SIMD, or cannot reserve its memory.
    compiled = null;
    return undefined;
  }
}

/** A kernel with at least this much memory, which may hold anything. */
export const acquireKernel = (bytes: number): Kernel => simdKernel(bytes) ?? plainKernel(bytes);
