/** The classes of a mod M that the wheel allows. They are listed for each b mod M when they are first needed. */
import { allocate, allocateZeros } from './allocation.js';
import { residueOf } from './arithmetic.js';
import { FILTERS, LISTS, RECORD_BYTES, RECORDS, SPOKES, WHEEL } from './layout.js';
import { copyBytes, loadByte, loadInt, storeByte, storeInt, toInt } from './machine.js';
import { allows, modulusAt, powerOf } from './moduli.js';
import type { double, int } from './types.js';

export function setWheel(modulus: int): void {
  storeInt(WHEEL, modulus);
  storeInt(LISTS, allocateZeros(4 * modulus));
  storeInt(RECORDS, allocate(RECORD_BYTES * modulus));
}

function listResidues(b: int): int {
  // No record is in use at the start of a row, so their space serves: for a spoke's flags, and then for longer and longer lists.
  const flags = loadInt(RECORDS);
  let list = flags + 64;
  let end = list + 4;
  storeInt(list, 0);
  for (let k = 0, step = 1; k < loadInt(SPOKES); k++) {
    const spoke = modulusAt(loadInt(FILTERS) + k);
    const q = powerOf(spoke);
    for (let a = 0; a < q; a++) storeByte(flags + a, allows(spoke, a, b) ? 1 : 0);
    const longer = end;
    for (; list < longer; list += 4) {
      for (let a = loadInt(list); a < step * q; a += step) {
        storeInt(end, a);
        end += 4 * loadByte(flags + (a % q));
      }
    }
    step *= q;
  }
  const kept = allocate(4 + end - list);
  storeInt(kept, kept + 4 + end - list);
  copyBytes(kept + 4, list, end - list);
  return kept;
}

/** The address of the list for b. It begins with the address of its own end, and the residues follow. */
export function residuesFor(b: double): int {
  const row = toInt(residueOf(b, loadInt(WHEEL)));
  const entry = loadInt(LISTS) + 4 * row;
  if (loadInt(entry) === 0) storeInt(entry, listResidues(row));
  return loadInt(entry);
}
