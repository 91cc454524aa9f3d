import { compile } from './compile.js';

await compile();
await import('../dist/runtime/cli/bin.js');
