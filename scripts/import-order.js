/**
 * An ESLint rule for the order of docs/architecture.md. It counts imports of types and dynamic imports too, which the
 * published rules for circles leave out.
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './set-up.js';

const pathOf = (file) => relative(ROOT, file).replaceAll(sep, '/');

/** Each import in a text: what it names, where, and for a file of ours, its path from the root. */
const importsIn = (path, text) =>
  ts.preProcessFile(text, true, true).importedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    index: pos,
    target: fileName.startsWith('.')
      ? pathOf(join(ROOT, dirname(path), fileName)).replace(/\.js$/, '.ts')
      : undefined,
  }));

const known = new Map();

function targetsOf(path) {
  if (!known.has(path)) {
    const text = existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : '';
    known.set(
      path,
      importsIn(path, text).flatMap(({ target }) => target ?? []),
    );
  }
  return known.get(path);
}

/** A chain of imports from `start` to `end`, if there is one. */
function chain(start, end, seen = new Set()) {
  if (start === end) return [end];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of targetsOf(start)) {
    const rest = chain(next, end, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

const isIn = (path, folder) => path.startsWith(`${folder}/`);

/**
 * `mayImport` gives, for each folder, the other folders that it may import. `mayUseNode` lists the folders that may
 * import Node's own modules.
 */
export function importOrder({ mayImport, mayUseNode }) {
  const folders = Object.keys(mayImport).sort((a, b) => b.length - a.length);
  const folderOf = (path) => folders.find((folder) => isIn(path, folder));

  function faultOf(path, { specifier, target }) {
    if (specifier.startsWith('node:') && !mayUseNode.some((folder) => isIn(path, folder)))
      return 'This folder runs in browsers, so it cannot use Node.';
    if (!target) return undefined;
    const [from, to] = [folderOf(path), folderOf(target)];
    if (to !== from && !mayImport[from].includes(to))
      return `${from}/ may not import ${to ?? dirname(target)}/: see docs/architecture.md.`;
    const circle = to === from && chain(target, path);
    return circle ? `A circle of imports: ${[path, ...circle].join(' → ')}` : undefined;
  }

  return {
    create: (context) => ({
      Program(node) {
        const { filename, sourceCode } = context;
        const path = pathOf(filename);
        if (!folderOf(path))
          return context.report({ node, message: 'Give this folder its place in eslint.config.js.' });
        for (const found of importsIn(path, sourceCode.text)) {
          const message = faultOf(path, found);
          if (message) context.report({ loc: sourceCode.getLocFromIndex(found.index), message });
        }
      },
    }),
  };
}
