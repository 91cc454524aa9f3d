#!/usr/bin/env node
import { main } from './main.js';

const { stdout, stderr } = process;
// A failed write is dealt with where it is awaited. Unheard, the same error would end the process.
for (const stream of [stdout, stderr]) stream.on('error', () => {});
process.exitCode = await main(process.argv.slice(2), { stdin: () => process.stdin, stdout, stderr });
