import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { format } from 'prettier';
import { Project, type StatementStructures } from 'ts-morph';

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

/** The text of declarations, as ts-morph prints them. */
export function printDeclarations(statements: readonly StatementStructures[]): string {
  const file = project.createSourceFile('declarations.ts', { statements: [...statements] });
  const text = file.getFullText();
  project.removeSourceFile(file);
  return text;
}

const templateText = (name: string): string =>
  readFileSync(new URL(`../../templates/${name}.hbs`, import.meta.url), 'utf8');

const handlebars = Handlebars.create();
const compile = (name: string): Handlebars.TemplateDelegate =>
  handlebars.compile(templateText(name), { noEscape: true, strict: true });
for (const name of ['header', 'inputs', 'arrays']) handlebars.registerPartial(name, compile(name));

/** Fills templates/NAME.hbs. A field that the template names and the data lacks is an error. */
export const frame = (name: string, data: object): string => compile(name)(data);

/** Wide enough that each value of a stage is one line, for grep and diff. */
export const ONE_LINE_A_VALUE = 100_000;

export const formatCode = (code: string, printWidth = 110): Promise<string> =>
  format(code, { parser: 'typescript', singleQuote: true, printWidth });
