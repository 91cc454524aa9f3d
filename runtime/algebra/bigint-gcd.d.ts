declare module 'bigint-gcd' {
  export default function gcd(a: bigint, b: bigint): bigint;
}
