/** Loads the text of a file of generated/. A page opened as a file cannot fetch, so the build wraps each in a script. */
import type { FormulaChoice } from '../../messages.js';
import { element } from '../dom.js';
import { isIndirect } from './emitted-code.js';

/** Where those scripts leave their text. */
const texts: Record<string, string> = {};
Object.assign(globalThis, { emittedFiles: texts });

export const pathOf = (target: string, { degree, name }: FormulaChoice): string =>
  `generated/${target}/${isIndirect(name) ? 'indirect' : `degree${degree}`}.ts`;

export async function loadEmittedFile(path: string): Promise<string> {
  if (!(path in texts)) {
    const script = element('script');
    await new Promise((resolve, reject) => {
      script.addEventListener('load', resolve);
      script.addEventListener('error', () => reject(new Error(`the file ${path}.js could not be loaded`)));
      script.src = `${path}.js`;
      document.head.append(script);
    }).finally(() => script.remove());
  }
  return texts[path];
}
