/**
 * The loops of the sieve: in WebAssembly where that is allowed, and otherwise in JavaScript, from the same source.
 * WebAssembly has SIMD, and is quick from the start, where a short search would end before V8 had optimised it.
 */
import { ASSEMBLED } from './assembled.js';
import { select, type Memory } from './machine.js';
import * as plainRoutines from './routines.js';

type Routines = typeof plainRoutines;

export interface Kernel {
  readonly routines: Routines;
  /** The memory, until the next routine is called. Its numbers are little-endian. */
  buffer(): ArrayBufferLike;
  /** Hands the memory back, for the next search. */
  release(): void;
}

export function plainKernel(): Kernel {
  const memory: Memory = { bytes: new Uint8Array(0) };
  const inMemory =
    (routine: (...operands: number[]) => unknown) =>
    (...operands: number[]): unknown => {
      select(memory);
      return routine(...operands);
    };
  const entries = Object.entries(plainRoutines).map(([name, routine]) => [name, inMemory(routine)]);
  const routines = Object.fromEntries(entries) as Routines;
  routines.reset();
  return { routines, buffer: () => memory.bytes.buffer, release: () => {} };
}

type Exports = Routines & { readonly memory: { readonly buffer: ArrayBuffer } };

/** What is used of the global, which an engine may lack. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

/** A memory cannot shrink, so a larger one is not kept. */
const KEPT_BYTES = 1 << 24;

/** Null once compiling has failed: a browser reports each refusal, so it is asked only once. */
let compiled: object | null | undefined;
/** An instance that no search is using. Searches are lazy, so several can be under way at once. */
let idle: Exports | undefined;

function assembledBytes(): Uint8Array {
  const text = atob(ASSEMBLED.replaceAll('\n', ''));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function simdKernel(): Kernel | undefined {
  if (compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(assembledBytes());
    const routines = idle ?? new WebAssembly.Instance(compiled).exports;
    idle = undefined;
    routines.reset();
    const buffer = (): ArrayBuffer => routines.memory.buffer;
    const release = (): void => {
      if (buffer().byteLength <= KEPT_BYTES) idle = routines;
    };
    return { routines, buffer, release };
  } catch {
    // WebAssembly is absent or refused, has no SIMD, or cannot reserve its memory.
    compiled = null;
    return undefined;
  }
}

/** A kernel whose memory is its own until it is released. */
export const acquireKernel = (): Kernel => simdKernel() ?? plainKernel();
