import { compile, declareTypes } from './compile.js';
import { buildPlayground } from './playground.js';

// Asked for a global install from git, npm links the command to its temporary clone, and then deletes that clone.
const { npm_config_global, npm_config_install_links, _PACOTE_NO_PREPARE_: fromGit } = process.env;
if (fromGit && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('To install genus-one globally from a git URL, run: npm install -g --install-links URL');
  process.exit(1);
}

await compile();
await buildPlayground();
declareTypes();
