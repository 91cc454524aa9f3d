import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installDependencies, ROOT } from './set-up.js';

/** Each is an output file of its own, so that pool.js finds worker.js beside it. */
const THREAD_FILES = ['apps/cli/threads/pool.ts', 'apps/cli/threads/worker.ts'];

/** With what they import, these are the code that nearly every command runs. */
const NEEDED_BY_MOST = [
  'apps/cli/files/run-file.ts',
  'apps/cli/run-once.ts',
  'runtime/evaluate/covariants.ts',
];

const sourceOf = (target) => target.replace(/^(\.\/)?dist\//, '').replace(/\.js$/, '.ts');

/**
 * Bundlers turn a top-level `const` into a `var`, which V8 must load and check. For the constant that each reduction
 * mod p uses twice, that slows degree 5 by half, so its value is written in.
 */
function withRoundInlined(source) {
  const [declaration, value] = /^const ROUND = (\d+);$/m.exec(source) ?? [];
  return declaration ? source.replace(declaration, '').replace(/\bROUND\b/g, value) : source;
}

/**
 * Shortens the names in generated/, which is most of what Node must scan at start-up, and keeps all others.
 * The files in `old` are lowered to the syntax of ES2017.
 */
const prepare = (esbuild, old) => ({
  name: 'prepare',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      // Bundling renames classes, and their names show in the console. `keepNames` would slow every closure.
      const classes = [...source.matchAll(/^export class (\w+)/gm)].map(([, name]) => name);
      const restored = classes.map((name) => `Object.defineProperty(${name}, 'name', { value: '${name}' });`);
      const contents = [withRoundInlined(source), ...restored].join('\n');
      const minifyIdentifiers = path.startsWith(join(ROOT, 'generated'));
      if (!minifyIdentifiers && !old.has(path)) return { contents, loader: 'ts' };
      const target = old.has(path) ? 'es2017' : 'es2022';
      const options = { loader: 'ts', format: 'esm', minifyIdentifiers, target };
      return { contents: (await esbuild.transform(contents, options)).code };
    });
  },
});

/**
 * bigint-gcd logs the error where WebAssembly is refused, and then works without it. It is bundled so that this call
 * can be dropped, since standard output belongs to the user. Its licence goes with it.
 */
const silentGcd = (esbuild) => ({
  name: 'silent-gcd',
  setup(build) {
    build.onLoad({ filter: /bigint-gcd[\\/]gcd\.js$/ }, async ({ path }) => {
      const { code } = await esbuild.transform(readFileSync(path, 'utf8'), { drop: ['console'] });
      return { contents: `/*! bigint-gcd\n${readFileSync(join(path, '../LICENSE'), 'utf8')}*/\n${code}` };
    });
  },
});

/** The few modules of d3 that mark the axes of a plot are bundled, each with the licence of its package. */
const d3Licences = {
  name: 'd3-licences',
  setup(build) {
    const filter = /^(.*[\\/]node_modules[\\/](d3-[a-z-]+|internmap))[\\/].+\.m?js$/;
    build.onLoad({ filter }, ({ path }) => {
      const [, folder, name] = filter.exec(path);
      const licence = `${name}\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}`;
      return { contents: `/*! ${licence}*/\n${readFileSync(path, 'utf8')}` };
    });
  },
};

/** The files that the JSBI entry loads. They must run on the engines that have no BigInt. */
async function filesForOldEngines(esbuild) {
  const { metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ['entries/jsbi.ts', 'entries/jsbi-indirect.ts'],
    outdir: 'unwritten',
    bundle: true,
    packages: 'external',
    write: false,
    metafile: true,
  });
  return new Set(Object.keys(metafile.inputs).map((file) => join(ROOT, file)));
}

/**
 * Has each of these files load all of the `common` ones. esbuild makes a file for each set of entry points that
 * share code, so the common code then lies in a few files and not in many, which takes a quarter off its start-up.
 */
const onTopOf = (common, files) => ({
  name: 'on-top-of',
  setup(build) {
    const paths = files.map((file) => join(ROOT, file));
    const imports = common.map((file) => `import ${JSON.stringify(join(ROOT, file))};\n`).join('');
    build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      paths.includes(path) ? { contents: readFileSync(path, 'utf8') + imports, loader: 'ts' } : undefined,
    );
  },
});

const evaluatorsOnDemand = {
  name: 'evaluators-on-demand',
  setup(build) {
    build.onResolve({ filter: /\/evaluators\.js$/ }, () => ({
      path: join(ROOT, 'apps/cli/evaluators-on-demand.ts'),
    }));
  },
};

/**
 * Writes the JavaScript of the package to `folder`/dist. It is bundled because each module costs start-up time,
 * and split so that the library's entry points share one copy of each class. The command line has a bundle of its
 * own, since its lazy commands would cut the library into many more pieces.
 */
export async function compile(folder = ROOT) {
  installDependencies();
  const esbuild = await import('esbuild');
  const { exports, bin, dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const sources = (targets) =>
    Object.values(targets)
      .filter((target) => target.endsWith('.js'))
      .map(sourceOf);
  const outdir = join(folder, 'dist');
  rmSync(outdir, { recursive: true, force: true });
  const old = await filesForOldEngines(esbuild);
  const bundle = (name, entryPoints, plugins = [], options = {}) =>
    esbuild.build({
      absWorkingDir: ROOT,
      entryPoints,
      outbase: '.',
      outdir,
      chunkNames: `${name}/[name]-[hash]`,
      bundle: true,
      splitting: true,
      external: [...Object.keys(dependencies), 'node:*'],
      mainFields: ['module', 'main'],
      format: 'esm',
      platform: 'neutral',
      target: 'es2022',
      minifyWhitespace: true,
      lineLimit: 200,
      // The imports that `onTopOf` adds only steer the splitting.
      logOverride: { 'ignored-bare-import': 'silent' },
      plugins: [...plugins, prepare(esbuild, old), silentGcd(esbuild), d3Licences],
      ...options,
    });
  const [main, ...subpaths] = sources(exports);
  // The JSBI entry must load nothing that uses BigInt, and a degree's entry nothing of another degree.
  const dependants = subpaths.filter((file) => !/jsbi|degree\d|indirect/.test(file));
  const commands = readdirSync(join(ROOT, 'apps/cli/commands')).map((file) => `apps/cli/commands/${file}`);
  await Promise.all([
    bundle('library', [main, ...subpaths], [onTopOf([main], dependants)]),
    bundle(
      'command-line',
      [...sources(bin), ...THREAD_FILES],
      [evaluatorsOnDemand, onTopOf(NEEDED_BY_MOST, [...sources(bin), ...THREAD_FILES, ...commands])],
    ),
    bundle('command-line', ['runtime/evaluate/degrees/degree*.ts'], [], {
      entryNames: 'command-line/[name]',
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
      splitting: false,
    }),
  ]);
}

export function declareTypes() {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** A built copy of the package, without types, for runs that may overlap and so must leave dist/ alone. */
export async function temporaryBuild() {
  const folder = mkdtempSync(join(tmpdir(), 'genus-one-build-'));
  copyFileSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
  await compile(folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return {
    folder,
    binary: join(folder, 'dist/apps/cli/bin.js'),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
