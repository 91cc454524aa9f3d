declare module 'bigint-gcd' {
  const gcd: {
    (a: bigint, b: bigint): bigint;
    invmod(a: bigint, m: bigint): bigint;
  };
  export default gcd;
}
