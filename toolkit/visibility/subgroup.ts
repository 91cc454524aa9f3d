import { range } from '../../algebra/lists.js';

export type Vector = readonly number[];

/** A subgroup of (Z/n)ᵏ, for a small prime power n. It never changes. */
export class Subgroup {
  /**
   * The row at index i begins in column i, with a divisor of n. A multiple of it that loses this entry is in the span
   * of the later rows (Howell's form), which makes `reduce` canonical also where Z/n is not a field.
   */
  constructor(
    readonly n: number,
    private readonly rows: readonly (Vector | undefined)[] = [],
  ) {}

  /** The index in this group of one of its subgroups. */
  indexOf({ rows }: Subgroup): number {
    return this.rows.reduce(
      (index, row, i) => (row ? (index * (rows[i]?.[i] ?? this.n)) / row[i] : index),
      1,
    );
  }

  /** k·v + w. */
  combine(k: number, v: Vector, w: Vector = []): number[] {
    return v.map((entry, i) => (((k * entry + (w[i] ?? 0)) % this.n) + this.n) % this.n);
  }

  /** The same vector for every member of a coset. */
  reduce(v: Vector): number[] {
    return this.rows.reduce<number[]>(
      (rest, row, i) => (row ? this.combine(-Math.floor(rest[i] / row[i]), row, rest) : rest),
      this.combine(1, v),
    );
  }

  has(v: Vector): boolean {
    return this.reduce(v).every((entry) => entry === 0);
  }

  /** The same name for the cosets of v and of −v, and for no other. */
  nameUpToSign(v: Vector): string {
    return [1, -1].map((sign) => this.reduce(this.combine(sign, v)).join('')).sort()[0];
  }

  /** The subgroup that this one and the vectors generate. */
  with(...vectors: readonly Vector[]): Subgroup {
    const { n } = this;
    const rows = [...this.rows];
    const pending = [...vectors];
    for (const v of pending) {
      const rest = new Subgroup(n, rows).reduce(v);
      const i = rest.findIndex((entry) => entry !== 0);
      if (i < 0) continue;
      const unit = range(n).find((k) => k > 0 && n % ((k * rest[i]) % n) === 0 && (k === 1 || n % k !== 0))!;
      const [row, displaced] = [this.combine(unit, rest), rows[i]];
      rows[i] = row;
      pending.push(this.combine(n / row[i], row), ...(displaced ? [displaced] : []));
    }
    return new Subgroup(n, rows);
  }
}
