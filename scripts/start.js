/** The command line, from the source as it is now. */
import { pathToFileURL } from 'node:url';
import { temporaryBuild } from './compile.js';
import { buildPlayground } from './playground.js';

const { folder, binary, remove } = await temporaryBuild();
process.on('exit', remove);
if (process.argv.includes('playground')) await buildPlayground(folder);
// npm runs scripts in the package's folder, but a path after --file is meant from the user's.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(binary));
