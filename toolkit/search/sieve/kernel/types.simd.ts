/** types.ts for WebAssembly, in AssemblyScript. */
export type int = i32;
export type double = f64;
