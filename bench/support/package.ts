/** The package as users get it. It is bundled, and runs faster than its source does under tsx. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Batch from '../../entries/batch.js';
import type * as Main from '../../entries/index.js';
import type * as Indirect from '../../entries/indirect.js';
import type * as Pfaffian from '../../entries/pfaffian.js';
import { temporaryBuild } from '../../scripts/compile.js';

const { folder, remove } = await temporaryBuild();
process.on('exit', remove);
const load = <Entry>(name: string): Promise<Entry> =>
  import(pathToFileURL(join(folder, `dist/entries/${name}.js`)).href);

export const { cInvariants, contravariants, hessian, integers, invariants, model, primeField } =
  await load<typeof Main>('index');
export const { batchInvariants } = await load<typeof Batch>('batch');
export const { indirectCovariants } = await load<typeof Indirect>('indirect');
export const { pfaffianHessian, pfaffianInvariants } = await load<typeof Pfaffian>('pfaffian');
