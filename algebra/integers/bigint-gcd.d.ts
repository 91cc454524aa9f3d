declare module 'bigint-gcd' {
  const gcd: {
    (a: bigint, b: bigint): bigint;
    invmod(a: bigint, m: bigint): bigint;
    /** [A, B, C, D, Aa + Bb, Ca + Db]: two successive remainders, about half-way through Euclid's algorithm. */
    halfgcd(a: bigint, b: bigint): bigint[];
  };
  export default gcd;
}
