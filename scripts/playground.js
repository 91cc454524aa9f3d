/** Builds the playground: one folder of static files, which needs nothing outside it. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installDependencies, ROOT } from './set-up.js';

const SOURCE = 'apps/playground';
const TARGETS = ['bigint', 'double', 'modular', 'ring', 'jsbi'];

const FONT_NOTICE = `The fonts in fonts/ are KaTeX's. Copyright (c) 2009-2010 Design Science, Inc., and (c) 2014-2018 Khan Academy.
They are under the SIL Open Font License, Version 1.1 (https://openfontlicense.org), as each of them states.\n`;

/** KaTeX has each font in three formats. Every browser that can run the page reads the smallest. */
const onlyWoff2 = {
  name: 'only-woff2',
  setup(build) {
    build.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, ''),
      loader: 'css',
    }));
  },
};

/** Our licence, and that of each package among the bundled files. */
function licences(bundledFiles) {
  const textIn = (folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence to ship`);
    return readFileSync(join(folder, file), 'utf8');
  };
  const packages = new Map(
    bundledFiles.flatMap((file) => {
      const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
      return name ? [[name, join(ROOT, folder)]] : [];
    }),
  );
  const sections = [['genus-one', ROOT], ...packages].map(
    ([name, path]) => `== ${name} ==\n\n${textIn(path)}`,
  );
  return [...sections, `== Fonts ==\n\n${FONT_NOTICE}`].join('\n');
}

/** The text of the emitted files, as the scripts that page/formulas/emitted-files.ts loads. */
function wrapEmittedFiles(outdir) {
  for (const target of TARGETS) {
    for (const file of ['degree2', 'degree3', 'degree4', 'degree5', 'indirect']) {
      const path = `generated/${target}/${file}.ts`;
      const text = readFileSync(join(ROOT, path), 'utf8');
      mkdirSync(dirname(join(outdir, path)), { recursive: true });
      writeFileSync(
        join(outdir, `${path}.js`),
        `emittedFiles[${JSON.stringify(path)}] = ${JSON.stringify(text)};\n`,
      );
    }
  }
}

/** Writes `folder`/dist/playground, and returns that path. */
export async function buildPlayground(folder = ROOT) {
  installDependencies();
  const esbuild = await import('esbuild');
  const outdir = join(folder, 'dist/playground');
  rmSync(outdir, { recursive: true, force: true });
  // Plain scripts, not modules, which browsers refuse to load into a page that is opened as a file.
  const common = {
    absWorkingDir: ROOT,
    outdir,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    metafile: true,
  };
  const worker = await esbuild.build({ ...common, entryPoints: [`${SOURCE}/worker/main.ts`], write: false });
  const page = await esbuild.build({
    ...common,
    entryPoints: { page: `${SOURCE}/page/main.ts`, style: `${SOURCE}/style.css` },
    define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
    loader: { '.woff2': 'file' },
    assetNames: 'fonts/[name]',
    plugins: [onlyWoff2],
  });
  copyFileSync(join(ROOT, SOURCE, 'index.html'), join(outdir, 'index.html'));
  wrapEmittedFiles(outdir);
  const bundledFiles = [worker, page].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(outdir, 'LICENSES.txt'), licences(bundledFiles));
  return outdir;
}
