/** The package as users get it. It is bundled, and runs faster than its source does under tsx. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Batch from '../../runtime/batch/index.js';
import type * as Main from '../../entries/index.js';
import type * as Pfaffian from '../../entries/pfaffian.js';
import { temporaryBuild } from '../../scripts/compile.js';

const { folder, remove } = await temporaryBuild();
process.on('exit', remove);
const load = (path: string): Promise<unknown> =>
  import(pathToFileURL(join(folder, 'dist/runtime', path)).href);

export const { contravariants, hessian, integers, invariants, model, primeField } = (await load(
  'index.js',
)) as typeof Main;
export const { batchInvariants } = (await load('batch/index.js')) as typeof Batch;
export const { pfaffianHessian, pfaffianInvariants } = (await load('pfaffian/index.js')) as typeof Pfaffian;
