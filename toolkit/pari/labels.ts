/** Curves by their labels in John Cremona's tables, which PARI reads from its package elldata. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Curve } from '../../runtime/elliptic/curve.js';
import { findGp, INSTALL_GP, runGp } from './gp.js';

/** The conductor, the isogeny class and the number of the curve in it. The LMFDB's own labels have a dot. */
const LABEL = /^\s*([1-9]\d{1,8})(\.?)([a-z]{1,4})([1-9]\d?)\s*$/i;
const INSTALL_TABLES = "install PARI's package elldata (on Debian or Ubuntu: apt install pari-elldata)";
const OR_ELSE = 'or give the curve as [a1,a2,a3,a4,a6]';
const SECONDS = 30;

/** Whether the text has the form of a label, such as 1058d1. No model has. */
export const isLabel = (text: string): boolean => LABEL.test(text);

/** The tables of the last conductor: a file of labels usually comes in order. */
let last: { key: string; curves: Map<string, Curve<bigint>> } | undefined;

function curvesOfConductor(conductor: number, label: string): Map<string, Curve<bigint>> {
  // These variables choose the program and its folder of data, and so the tables.
  const key = JSON.stringify([conductor, process.env.PATH, process.env.GP_DATA_DIR]);
  if (last?.key === key) return last.curves;
  const needs = `${quote(label)} is a Cremona label, which is looked up in PARI/GP's tables`;
  const gp = findGp();
  if (!gp)
    throw new GenusOneError('NOT_INSTALLED', `${needs}; ${INSTALL_GP} and ${INSTALL_TABLES}, ${OR_ELSE}`);
  const script = `
    iferr(foreach(ellsearch(${conductor}), c, print("curve ", c[1], " ", strjoin(c[2], " "))); print("done"), e, \\
      print(iferr(ellsearch(11); "beyond", e, "missing")))`;
  const { lines } = runGp(gp, script, SECONDS);
  const outcome = lines.at(-1)?.[0];
  if (outcome === 'missing')
    throw new GenusOneError('NOT_INSTALLED', `${needs}; ${INSTALL_TABLES}, ${OR_ELSE}`);
  if (outcome === 'beyond') {
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `the installed tables of curves do not reach the conductor ${conductor}; give the curve as [a1,a2,a3,a4,a6]`,
    );
  }
  const rows = lines.slice(0, -1);
  if (outcome !== 'done' || !rows.every((row) => /^curve \w+( -?\d+){5}$/.test(row.join(' ')))) {
    throw new GenusOneError('NOT_INSTALLED', `${needs}, but ${gp} did not answer; mend it, ${OR_ELSE}`);
  }
  const curves = new Map(rows.map(([, name, ...a]) => [name, a.map(BigInt) as unknown as Curve<bigint>]));
  last = { key, curves };
  return curves;
}

/**
 * The curve with this label in Cremona's tables, as its reduced minimal [a1, a2, a3, a4, a6]. It needs gp and
 * PARI's package elldata.
 * @example cremonaCurve('1058d1') // [1n, -1n, 0n, -332311n, -73733731n]
 * @throws INVALID_ARGUMENT if no curve has the label; NOT_INSTALLED; LIMIT_EXCEEDED past the end of the tables.
 */
export function cremonaCurve(label: string): Curve<bigint> {
  const parts = typeof label === 'string' ? LABEL.exec(label) : null;
  if (!parts)
    throw new GenusOneError('INVALID_ARGUMENT', `${quote(label)} is not a Cremona label, such as 1058d1`);
  const [, conductor, dot, letters, number] = parts;
  if (dot) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `${quote(label)} is an LMFDB label, and Cremona's tables number the curves differently; ` +
        `give the Cremona label, which has no dot, ${OR_ELSE}`,
    );
  }
  const curves = curvesOfConductor(Number(conductor), label.trim());
  const curve = curves.get(`${conductor}${letters.toLowerCase()}${number}`);
  if (curve) return [...curve];
  const names = [...curves.keys()];
  const known =
    names.length === 0
      ? `no elliptic curve has the conductor ${conductor}`
      : `those of conductor ${conductor} run from ${names[0]} to ${names.at(-1)}`;
  throw new GenusOneError('INVALID_ARGUMENT', `Cremona's tables have no curve ${label.trim()}; ${known}`);
}
