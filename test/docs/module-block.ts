/** Runs a ```ts block, in which `expression; // => value` is checked against util.inspect. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { expect } from 'vitest';
import { ROOT } from './pages.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The source file behind an import of the package, or the installed folder of a dependency. */
export function locate(specifier) {
  if (specifier.startsWith('node:')) return specifier;
  if (!specifier.startsWith('genus-one')) return join(ROOT, 'node_modules', specifier);
  const target = exports[specifier.replace('genus-one', '.')];
  if (!target) throw new Error(`the package does not export ${specifier}`);
  return join(ROOT, target.replace('./dist/', '').replace(/\.js$/, '.ts'));
}

/** The block as a module that lists the value of each claim in `claims`. A claim may go on in further comments. */
function instrument(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  let count = 0;
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) {
      edits.push([node.moduleSpecifier, JSON.stringify(locate(node.moduleSpecifier.text))]);
    }
    const claim =
      ts.isExpressionStatement(node) && /^\s*\/\/ =>(.*(?:\n\s*\/\/ {2,}.*)*)/.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const expected = JSON.stringify(claim[1].replace(/\n\s*\/\//g, ''));
    edits.push([node, `claims$.push([${count++}, ${node.expression.getText()}, ${expected}]);`]);
  };
  visit(source);
  const edited = edits.reduceRight(
    (text, [node, by]) => text.slice(0, node.getStart()) + by + text.slice(node.end),
    code,
  );
  return `export const claims$ = []; ${edited}`;
}

const squeezed = (text) => text.replace(/\s+/g, '');
const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

export async function runModuleBlock(code, file) {
  writeFileSync(file, instrument(code));
  const { claims$: claims } = await import(file);
  for (const [, value, expected] of claims) {
    const actual = inspect(value, IN_FULL);
    if (squeezed(actual) !== squeezed(expected)) expect(actual).toBe(expected.trim());
  }
  const reached = new Set(claims.map(([index]) => index)).size;
  expect(reached, 'every "// =>" follows an expression that is run').toBe(code.split('// =>').length - 1);
}
