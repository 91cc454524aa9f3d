import { ts } from 'ts-morph';
import { demand } from '../report.js';
import {
  asConstant,
  commentOn,
  isExported,
  isTypeOnly,
  parse,
  refuse,
  safeInteger,
  spelling,
} from './syntax.js';

type Data = string | number | readonly Data[] | { readonly [key: string]: Data };

function readData(node: ts.Expression): Data {
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(readData);
  if (!ts.isObjectLiteralExpression(node)) return safeInteger(node);
  return Object.fromEntries(
    node.properties.map((property) =>
      ts.isPropertyAssignment(property) && !ts.isComputedPropertyName(property.name)
        ? [property.name.text, readData(property.initializer)]
        : refuse(property, 'expected key: value'),
    ),
  );
}

/** The exports of a file that holds nothing but types and literals. */
export function readTables(text: string): Record<string, Data> {
  const statements = parse(text).statements.filter((statement) => !isTypeOnly(statement));
  return Object.fromEntries(
    statements.map((statement) => {
      const constant = asConstant(statement);
      if (!constant || !isExported(statement as ts.VariableStatement)) {
        refuse(statement, 'code in a file that no proof covers');
      }
      return [constant.name.getText(), readData(constant.initializer)];
    }),
  );
}

export interface Handover {
  readonly after: number;
  readonly outputs: readonly (readonly { readonly bits: number; readonly sizes: readonly string[] }[])[];
}

export interface Plan {
  readonly steps: readonly { readonly stage: string; readonly reads: readonly string[] }[];
  readonly outputs: readonly {
    readonly stage: string;
    readonly degrees: readonly number[];
    readonly constantBits: readonly number[];
  }[];
  readonly handovers: readonly Handover[];
}

export type Plans = Readonly<Record<string, Plan>>;

/** Whether data has the keys and types of a sample, in which a list gives the form of all its items. */
function isLike(sample: Data, data: Data | undefined): boolean {
  if (typeof sample !== 'object' || typeof data !== 'object') return typeof sample === typeof data;
  if (Array.isArray(sample)) return Array.isArray(data) && data.every((item) => isLike(sample[0], item));
  const fields = new Map(Object.entries(data));
  const keys = Object.entries(sample);
  return fields.size === keys.length && keys.every(([key, value]) => isLike(value, fields.get(key)));
}

export function readPlans(text: string, evaluators: readonly string[]): Plans {
  const plan = {
    steps: [{ stage: '', reads: [''] }],
    outputs: [{ stage: '', degrees: [0], constantBits: [0] }],
    handovers: [{ after: 0, outputs: [[{ bits: 0, sizes: [''] }]] }],
  };
  const tables = readTables(text);
  const sample = { PLANS: Object.fromEntries(evaluators.map((name) => [name, plan])) };
  demand(isLike(sample, tables), 'not one plan for each evaluator', 'PLANS');
  return tables.PLANS as object as Plans;
}

export interface PrimeFile {
  readonly comment: string;
  /** Each k for which a prime has `inverseOfk`. */
  readonly divisors: readonly bigint[];
}

const PREPARE_PRIME =
  /^export function preparePrime\(p: number, inverse: \(k: number\) => number\): Prime \{ return \{ p, reciprocal: 1 \/ p((?:, inverseOf([1-9]\d{0,14}): inverse\(\2\))*),? \}; \}$/;

/** Reads `preparePrime`, which must give each property the value that its name promises. */
export function readPrimeFile(text: string): PrimeFile {
  const [statement, extra] = parse(text).statements.filter((statement) => !isTypeOnly(statement));
  demand(statement, 'is missing', 'preparePrime');
  if (extra) refuse(extra, 'unknown statement');
  const [, inverses] =
    PREPARE_PRIME.exec(spelling(statement)) ?? refuse(statement, 'not p, 1 / p and the inverses');
  const divisors = [...inverses.matchAll(/inverseOf(\d+)/g)].map(([, k]) => BigInt(k));
  return { comment: commentOn(statement), divisors };
}
