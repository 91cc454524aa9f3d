import { bitLength } from '../integers/integer.js';

/** What is left of a limit on work. It counts operations, not time, so results are the same everywhere. */
export class Effort {
  /** The unit is one multiplication modulo a small number. */
  constructor(private left: number) {}

  /** Pays for some multiplications modulo n, unless that is more than is left. */
  spend(multiplications: number, n: bigint): boolean {
    // A fit to V8's BigInt from 100 to 100,000 bits. Square roots are rounded alike by every engine.
    const size = bitLength(n) / 256;
    const cost = multiplications * (1 + size * Math.sqrt(size * Math.sqrt(Math.sqrt(size))));
    if (cost > this.left) return false;
    this.left -= cost;
    return true;
  }
}
