/** The package as users get it: from a fresh clone, from `npm pack`, and from a git URL. Needs the npm registry. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { buildSync, transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pages, readPage, ROOT } from '../docs/pages.js';
import { publicSurface } from './public-surface.js';
import { jsonLines } from '../support/cli.js';
import { readVectors } from '../support/vectors.js';

const scratch = mkdtempSync(join(tmpdir(), 'genus-one-package-'));
const repository = join(scratch, 'repository');
const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((key) => key !== './package.json')
  .map((key) => key.replace('.', 'genus-one'));
const vectors = readVectors('covariants').filter(({ kind }) => kind === 'dense');
const cubic = vectors.find(({ degree, discriminant }) => degree === 3 && discriminant !== '0');

/** A user's environment: not that of the npm script and the test runner above us. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle|command|config_local)|VITEST|NODE_ENV|REQUIRE_PARI)/.test(key),
  ),
);
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.endsWith('node_modules/.bin'))
  .join(':');

function run(cwd, [program, ...args], input = '') {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, input, encoding: 'utf8' });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function freshClone(name) {
  run(scratch, ['git', 'clone', '-q', repository, name]);
  return join(scratch, name);
}

function installed(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  run(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source]);
  return folder;
}

/** The files of the package that one of its files loads, itself included. */
const loadedBy = (file) =>
  Object.keys(
    buildSync({
      entryPoints: [file],
      absWorkingDir: '/',
      bundle: true,
      packages: 'external',
      write: false,
      metafile: true,
      ignoreAnnotations: true,
    }).metafile.inputs,
  ).map((path) => `/${path}`);

/** `{ ring }` sets the type of a result, which makes the Hessian of a model with cross terms sound. */
const SOUND_TYPES = `
  import { contravariants, hessian, integers, model, rationals, type Model, type Rational } from 'genus-one';
  import * as degree2 from 'genus-one/degree2';
  const phi = model(2, [1, 1, 0, 1, 2, 3, 4, 5]);
  export const overQ: Model<Rational>[] = [
    hessian(phi, { ring: rationals }),
    contravariants(phi, { ring: rationals }).Q,
    degree2.hessian(phi, { ring: rationals }),
  ];
  export const overZ: Model<bigint>[] = [hessian(phi), hessian(phi, { ring: integers }), degree2.hessian(phi)];
  // @ts-expect-error
  export const wrong: Model<bigint> = hessian(phi, { ring: rationals });
  // @ts-expect-error
  export const unasked: Model<Rational> = hessian(phi);`;

let clone, started, tarball;

beforeAll(() => {
  // The working tree, as if it were committed.
  const files = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, ['git', 'init', '-q']);
  run(repository, ['git', 'add', '.']);
  run(repository, [
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '-qm',
    'Test',
  ]);
  clone = freshClone('clone');
  started = run(clone, ['npm', 'start', '--silent', '--', 'invariants', `${cubic.coefficients}`, '--json']);
  run(clone, ['npm', 'pack', '--pack-destination', scratch]);
  tarball = join(scratch, `genus-one-${manifest.version}.tgz`);
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe('a fresh clone', () => {
  test('npm start sets itself up, and prints only the answer', () => {
    expect(JSON.parse(started)).toMatchObject({ c4: cubic.c4, c6: cubic.c6 });
  });

  test('npm start follows a change to the source', () => {
    const file = join(clone, 'apps/cli/commands/invariants.ts');
    writeFileSync(file, readFileSync(file, 'utf8').replace("summary: '", "summary: 'CHANGED "));
    expect(run(clone, ['npm', 'start', '--silent', '--', 'invariants', '--help'])).toContain('CHANGED');
  });

  test('npm test sets itself up', () => {
    expect(run(freshClone('tested'), ['npm', 'test', '--', 'test/toolkit/text/curve'])).toMatch(/1 passed/);
  });

  test('the lock file names no registry', () => {
    expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });
});

describe('the tarball', () => {
  let typed;
  beforeAll(() => {
    typed = installed('typed', tarball);
  });
  const tool = (name) => join(ROOT, 'node_modules/.bin', name);

  test('passes publint', () => {
    expect(run(ROOT, [tool('publint'), 'run', tarball, '--strict'])).toContain('All good');
  });

  test('passes attw', () => {
    expect(run(ROOT, [tool('attw'), tarball])).toContain('genus-one/pencil');
  });

  test.each([
    ['NodeNext', 'NodeNext'],
    ['ESNext', 'bundler'],
  ])(
    'has types under which the docs and the released programs compile (%s, %s)',
    (module, moduleResolution) => {
      const released = ['examples', 'forms'].map((name) => readPage(`test/release/format-1/${name}.md`));
      const examples = [...pages, ...released].flatMap(({ path, blocks }) =>
        blocks.filter(({ language }) => language === 'ts').map(({ code, line }) => [`${path}-${line}`, code]),
      );
      const releasedTypes = Object.entries(
        JSON.parse(readFileSync(join(ROOT, 'test/release/format-1/exports.json'), 'utf8')),
      ).map(([entry, { types }]) => [`types-${entry}`, `export type { ${types} } from '${entry}';`]);
      const all = entries.map((entry) => `import '${entry}';`).join('\n');
      for (const [name, code] of [...examples, ...releasedTypes, ['all', all], ['sound', SOUND_TYPES]]) {
        writeFileSync(join(typed, `${name.replace(/\W/g, '-')}.ts`), code);
      }
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module,
        moduleResolution,
        target: 'ES2022',
        types: [],
      };
      writeFileSync(join(typed, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      expect(run(typed, [tool('tsc'), '-p', '.'])).toBe('');

      const surface = publicSurface(typed, entries, compilerOptions);
      expect(surface.signatures).toBeGreaterThan(100);
      expect(surface.untyped).toEqual([]);
      expect(surface.unexported).toEqual([]);
    },
  );

  test('bundles model and invariants of genus-one/degree3 to under 80 KB', () => {
    const program = `import { invariants, model } from 'genus-one/degree3';
      console.log(String(invariants(model(3, ${JSON.stringify(cubic.coefficients)})).c6));`;
    const stdin = { contents: program, resolveDir: typed };
    const [{ contents, text }] = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles;
    expect(contents.length).toBeLessThan(80_000);
    expect(run(scratch, [process.execPath], text)).toBe(`${cubic.c6}\n`);
  });

  test('loads the evaluators of an entry, and no others', () => {
    // How a step starts in the plans of each set of evaluators, and in those of no other.
    const steps = {
      2: 'stage:"c4c6Terms",reads:["u"]',
      3: 'stage:"binaryForms"',
      4: 'stage:"quartic"',
      5: 'stage:"MSquared"',
      indirect: 'stage:"Psi7"',
    };
    const evaluatorsIn = (entry) => {
      const files = loadedBy(join(typed, `node_modules/genus-one/dist/entries/${entry}.js`));
      const code = files.map((file) => readFileSync(file, 'utf8').replace(/\\?\s/g, '')).join('');
      return Object.keys(steps).filter((key) => code.includes(steps[key]));
    };
    for (const degree of ['2', '3', '4', '5']) expect(evaluatorsIn(`degree${degree}`)).toEqual([degree]);
    expect(evaluatorsIn('index')).toEqual(['2', '3', '4', '5']);
    expect(evaluatorsIn('indirect')).toContain('indirect');
  });

  test('has a JSBI entry in the syntax of ES2017', () => {
    const files = loadedBy(join(typed, 'node_modules/genus-one/dist/entries/jsbi.js'));
    expect(files.length).toBeGreaterThan(1);
    for (const file of files) {
      const [old, current] = ['es2017', 'esnext'].map(
        (target) => transformSync(readFileSync(file, 'utf8'), { target, format: 'esm' }).code,
      );
      expect(old === current, file).toBe(true);
    }
  });

  test('prints nothing of its own where WebAssembly is refused', () => {
    const refusal = join(scratch, 'refuse-wasm.cjs');
    writeFileSync(
      refusal,
      "WebAssembly.Module = function () { throw new WebAssembly.CompileError('refused'); };",
    );
    const node = [process.execPath, '--require', refusal];
    const imports = entries.map((entry) => `await import('${entry}');`).join('');
    expect(run(typed, [...node, '--input-type=module', '-e', imports])).toBe('');
    const binary = join(typed, 'node_modules/.bin/genus-one');
    for (const args of [
      ['jacobian', `${cubic.coefficients}`],
      ['points', 'y^2 = x^4 + x + 1', '--bound', '3000'],
    ]) {
      expect(run(typed, [...node, binary, ...args])).toBe(run(typed, [binary, ...args]));
    }
  });
});

test('a global install from the git URL works with --install-links, and otherwise says so', () => {
  const prefix = join(scratch, 'global');
  const install = [
    'install',
    '-g',
    '--prefix',
    prefix,
    '--prefer-offline',
    '--no-audit',
    `git+${pathToFileURL(repository)}`,
  ];
  const plain = spawnSync('npm', install, { cwd: scratch, env, encoding: 'utf8' });
  expect([plain.status, plain.stderr]).toEqual([
    1,
    expect.stringContaining('npm install -g --install-links'),
  ]);
  run(scratch, ['npm', ...install, '--install-links']);
  expect(run(scratch, [join(prefix, 'bin/genus-one'), '--version'])).toBe(`${manifest.version}\n`);
});

describe.each([
  ['npm pack', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('installed from %s', (name, source) => {
  let folder;
  const binary = (args, input) => run(folder, [join(folder, 'node_modules/.bin/genus-one'), ...args], input);
  const script = (code) => JSON.parse(run(folder, [process.execPath, '--input-type=module', '-e', code]));
  beforeAll(() => {
    folder = installed(name.replaceAll(' ', '-'), source());
  });

  test('the binary reads a file, in threads too', () => {
    const input = vectors.map(({ coefficients }) => `${coefficients}\n`).join('');
    const results = jsonLines(binary(['hessian', '--file', '-', '--jobs', '2', '--json'], input));
    expect(results.map(({ coefficients }) => coefficients)).toEqual(vectors.map(({ H }) => H));
    expect(binary(['--version'])).toBe(`${manifest.version}\n`);
  });

  test('every command runs its example', () => {
    const commands = [...binary(['--help']).matchAll(/^ {2}([a-z][a-z-]*) /gm)];
    expect(commands.length).toBeGreaterThan(3);
    // The playground runs until it is stopped, and has the next test.
    for (const [, command] of commands.filter(([, name]) => name !== 'playground')) {
      const [, example] = /Example:\n {2}(.*)/.exec(binary([command, '--help']));
      expect(run(folder, ['sh', '-c', `node_modules/.bin/${example}`])).not.toBe('');
    }
  });

  test('the playground serves its page', async () => {
    const args = ['playground', '--port', '0', '--json'];
    const server = spawn(join(folder, 'node_modules/.bin/genus-one'), args, { cwd: folder, env });
    try {
      const [line] = await Promise.race([
        once(createInterface(server.stdout), 'line'),
        once(server, 'close'),
      ]);
      const page = await fetch(JSON.parse(line).url);
      expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('<script')]);
    } finally {
      server.kill();
    }
  });

  test('every entry point loads, and they share their classes', () => {
    const result = script(`
      import { GenusOneError, invariants, model } from 'genus-one';
      import { minimise } from 'genus-one/arithmetic';
      const sizes = await Promise.all(${JSON.stringify(entries)}.map(async (e) => Object.keys(await import(e)).length));
      const phi = model(3, ${JSON.stringify(cubic.coefficients)});
      let typed;
      try { minimise(model(2, [0, 0, 0, 0, 0])); } catch (error) { typed = error instanceof GenusOneError; }
      console.log(JSON.stringify({
        c4: String(invariants(phi).c4),
        shared: minimise(phi).model.constructor === phi.constructor && typed,
        empty: sizes.filter((size) => size === 0).length,
      }));`);
    expect(result).toEqual({ c4: cubic.c4, shared: true, empty: 0 });
  });
});
