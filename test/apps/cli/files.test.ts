import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../toolkit/text/limits.js';
import { cli, cliError, cliJson, jsonLines } from '../../support/cli.js';
import { readVectors } from '../../support/vectors.js';

const cubics = readVectors('covariants')
  .filter(({ degree, kind }) => degree === 3 && kind === 'dense')
  .slice(0, 3);
const expected = cubics.map(({ c4, c6 }) => ({ c4, c6 }));
const rows = (format, end = '\n') =>
  cubics.map(({ coefficients }, i) => format(coefficients, i) + end).join('');
const CSV = rows((c) => c.join(','));
const quoted = (cells) => cells.map((cell) => `"${cell}"`);
const MONOMIALS = 'x^3 y^3 z^3 x^2*y x^2*z x*y^2 y^2*z x*z^2 y*z^2 x*y*z'.split(' ');
const equation = (c) => c.map((a, i) => `(${a})*${MONOMIALS[i]}`).join(' + ');

async function read(stdin, ...flags) {
  const { status, stdout, stderr } = await cli(['invariants', '--file', '-', '--json', ...flags], { stdin });
  return { status, results: jsonLines(stdout), stderr };
}

describe('files as people save them', () => {
  test.each(
    Object.entries({
      commas: CSV,
      semicolons: rows((c) => c.join(';')),
      tabs: rows((c) => c.join('\t')),
      'commas and tabs': rows((c) => c.join(',\t')),
      'aligned columns': rows((c) => c.map((a) => a.padStart(9)).join(' ')),
      'no-break spaces': rows((c) => c.join('\u00a0')),
      'Unicode minus signs': CSV.replaceAll('-', '−'),
      'quoted cells': rows((c) => quoted(c).join(',')),
      'quoted cells and semicolons': rows((c) => quoted(c).join('; ')),
      'quoted cells and spaces': rows((c) => quoted(c).join(' ')),
      'a list in one cell': rows((c) => `"[${c}]",,`),
      'quoted equations': rows((c) => `"${equation(c)}"`),
      'equations laid out with tabs': rows((c) => `\t${equation(c).replaceAll(' ', '\t')}`),
      'trailing separators': rows((c) => `${c};;`),
      'lines of a list': rows((c) => `  [ ${c.join(', ')} ],`),
      'JSON Lines': rows((c) => JSON.stringify({ name: '#1', degree: 3, coefficients: c })),
      'JSON from a data frame': rows((c) => `{"degree": 3.0, "coefficients": [${c.map((a) => `${a}.0`)}]}`),
      'JSON arrays': rows((c) => JSON.stringify(c)),
      'colour codes': `\u001b[2m# a\u001b[0m\n${rows((c) => c.map((a) => `\u001b[1;31m\u001b[K${a}\u001b[m`))}`,
      CRLF: CSV.replaceAll('\n', '\r\n'),
      CR: CSV.replaceAll('\n', '\r'),
      NEL: CSV.replaceAll('\n', '\u0085'),
      'Unicode line separators': CSV.replaceAll('\n', '\u2028'),
      'Unicode paragraph separators': CSV.replaceAll('\n', '\u2029'),
      'no last line end': CSV.trim(),
      'blank rows': `\n \t\n${CSV.replaceAll('\n', '\n,,,\n"";""\n')}`,
      comments: `# a\n  // b\n\\\\ c\n% d\n"# e, f",,\n${rows((c, i) => `${c} # "number" ${i}`)}`,
      'a Markdown fence': `\`\`\`csv\n${CSV}\`\`\`\n`,
      'a comment in Latin-1': Buffer.from(`# été\n${CSV}`, 'latin1'),
      "Excel's hint": `sep=;\n${rows((c) => c.join(';'))}`,
      'a byte-order mark': `\ufeff${CSV}`,
      'joined files with marks': rows((c) => `\ufeff${c}`),
      'UTF-16LE': Buffer.from(`\ufeff${CSV}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\ufeff${CSV}`, 'utf16le').swap16(),
      'UTF-16LE without a mark': Buffer.from(CSV, 'utf16le'),
      'UTF-16BE without a mark': Buffer.from(CSV, 'utf16le').swap16(),
    }),
  )('%s', async (_name, file) => {
    expect(await read(file)).toMatchObject({ status: 0, results: expected, stderr: '' });
  });

  test('two quadrics may be two cells', async () => {
    const quadrics = ['x^2 + y^2 - 3z*w', '-x*y + z^2 - 2w^2'];
    const answer = await cliJson(['invariants', quadrics.join(', ')]);
    const { results } = await read([quoted(quadrics).join(','), quadrics.join('\t')].join('\n'));
    expect(results).toEqual([answer, answer]);
  });

  test('it does not matter where the bytes are cut', async () => {
    const text = `\ufeff# √\r\n${CSV.replaceAll('-', '−').replaceAll('\n', '\r\n')}1 2\r\n`;
    const cuts = fc.array(fc.nat(200), { maxLength: 60 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom('utf8', 'utf16le'), cuts, async (encoding, cuts) => {
        const bytes = Buffer.from(text, encoding);
        const chunks = [0, ...cuts.sort((a, b) => a - b)].map((at, i) => bytes.subarray(at, cuts[i]));
        expect((await read(chunks)).results).toMatchObject([...expected, { error: { line: 5 } }]);
      }),
    );
  });
});

describe('a header', () => {
  const NAMES = [...'abcdefghij'];
  const LEXICOGRAPHIC = [0, 3, 4, 5, 9, 7, 1, 6, 8, 2];
  const reordered = (cells) => LEXICOGRAPHIC.map((i) => cells[i]).join(',');

  test.each(
    Object.entries({
      names: `${NAMES}\n${CSV}`,
      'quoted names': `${quoted(NAMES.map((_, i) => `coefficient ${i}`))}\n${CSV}`,
      'names between spaces': `${NAMES.join(' ')}\n${CSV}`,
      'one word': `equation\n${rows(equation)}`,
      'again in joined files': rows((c) => `${NAMES}\n${c}`),
      monomials: `${MONOMIALS}\n${CSV}`,
      'monomials in another order': `${reordered(MONOMIALS)}\n${rows(reordered)}`,
      'monomials without carets': `${reordered(MONOMIALS).replace(/[*^]/g, '')}\n${rows(reordered)}`,
      'an index column': `,${NAMES}\n${rows((c, i) => `${i},${c}`)}`,
      'a model among other columns': `rank;model;source\n${rows((c, i) => `${i};[${c}];"a; b"`)}`,
    }),
  )('of %s is skipped, and not silently', async (_name, file) => {
    const stderr = expect.stringMatching(/^genus-one: line 1: skipped as a header.*\n$/);
    expect(await read(file)).toMatchObject({ status: 0, results: expected, stderr });
  });

  test('of numbered names leaves the order alone', async () => {
    const { results } = await read('a0,a1,a2,a3,a4\n1,2,3,4,5');
    expect(results[0].coefficients).toEqual(['1', '2', '3', '4', '5']);
  });

  test("of a quartic's letters gives their order", async () => {
    const { results } = await read('e,Remarks,b,c,d,a\n5,checked,2,3,4,1');
    expect(results[0].coefficients).toEqual(['1', '2', '3', '4', '5']);
  });

  test('that picks columns has errors named by their cell', async () => {
    const { results } = await read('id,a,b,c,d,e\n7,1,0,2^,0,1\n7,1,0,0,0,@');
    expect(results.map(({ error }) => error.message.slice(0, 7))).toEqual(['cell 4:', 'cell 6:']);
  });

  test('may stand under a title', async () => {
    const { results, stderr } = await read(`Some cubics\n\n${NAMES}\n${CSV}`);
    expect(results).toMatchObject(expected);
    expect(stderr).toMatch(/line 1: skipped.*\n.*line 3: skipped/);
  });

  test.each(['xyz', 'x1,x2,x3,x4,x5,x2,x4,x1,x3,x5', 'x*y, z*w'])(
    'is never a model such as %s',
    async (line) => {
      const results = [await cliJson(['invariants', line]), ...expected];
      expect(await read(`${line}\n${CSV}`)).toMatchObject({ status: 0, results, stderr: '' });
    },
  );

  test.each([
    '1,2,3',
    'x^3 + y^3 + k*z^3',
    'O,1,2,3,4',
    'x1^2, x2^2, x3^2, x4^2, x5^2',
    'x1,x2,x3,x4,x5,x1,x2,x3,x4,x6',
    'x3+y3',
  ])('is never a faulty model such as %s', async (line) => {
    const results = [{ error: { line: 1 } }, ...expected];
    expect(await read(`${line}\n${CSV}`)).toMatchObject({ status: 1, results, stderr: '' });
  });

  test('is not looked for below the first model', async () => {
    expect((await read(`${CSV}${NAMES}\n`)).results).toMatchObject([...expected, { error: { line: 4 } }]);
  });

  test('of coefficients holds rows to their number', async () => {
    const { results } = await read('a,b,c,d,e\n1,234,567,0,0,0,1,500\n');
    expect(results[0].error.message).toMatch(/names 5 coefficients, and this row has 8/);
  });

  test('holds rows to its width when it picks columns', async () => {
    const { results } = await read('id,a,b,c,d,e\n1,0,0,0,1\n7,1,0,0,0,1,2\n');
    expect(results.map(({ error }) => error.code)).toEqual(['INVALID_LENGTH', 'INVALID_LENGTH']);
  });
});

describe('a bad line', () => {
  test.each([
    ['1,5;2,5;3,5;4,5;5,5', /decimal commas/],
    ['1,5 2,5 3,5 4,5 5,5', /column 5/],
    ['"1,234",2,3,4', /decimal commas/],
    ['1 234\t2\t3\t4', /decimal commas/],
    ['1,2,3,4,5,#N/A,7,8,9,10', /spreadsheet error #N\/A/],
    ['1\t2\t3\t4\t5\t#REF!\t7\t8', /spreadsheet error #REF!/],
    ['#DIV/0!,2,3,4,5', /spreadsheet error #DIV/],
    ['1;0;1 234;0;5', /cell 3 .* thousands/],
    ['1;0;1.500.000;0;5', /cell 3 .* thousands/],
    ['1;0;1.500;0;5', /cell 3 .* write 1500, or 1.5000/],
    ['1\t0\t-1.500\t0\t5', /cell 3 .* thousands/],
    ['1,0,1/2/2024,0,5', /cell 3 .* date/],
    ['1 0 2024-01-02 0 5', /cell 3 .* date/],
    ['1,0,2-Jan,0,5', /cell 3 .* date/],
    ['Total,1,2,3,4,5', /summary/],
    ['Sum', /is a word/],
    ['1,2-,3,4,5', /cell 2 .* sign before/],
    ['1,n/a,3,4,5', /cell 2 .* missing/],
    ['[{"degree": 2, "coefficients": [1, 0, 0, 0, 1]}]', /JSON Lines/],
    ['1,2,,3,4,5', /entry is empty/],
    ['1\t2\t\t3\t4\t5', /cell 3 is empty/],
    [',1,2,3,4,5', /column 1/],
    ['1.23457E+15,0,0,0,1', /rounded by a spreadsheet/],
    ['1,(2),0,0,1', /may be negative/],
    ['"1,0,0,0,1', /unclosed quote/],
    [Buffer.from('x³ + y³ + z³', 'latin1'), /UTF-8/],
    ['1'.repeat(LIMITS.length + 1), /limit on length/],
  ])('%# is refused by number, and the rest go on', async (line, message) => {
    const error = { line: 5, message: expect.stringMatching(message) };
    expect(await read([CSV, '\n', line, '\n', CSV])).toMatchObject({
      status: 1,
      results: [...expected, { error, line: 5 }, ...expected],
    });
  });

  test('goes to standard error for people, in its place', async () => {
    const stdin = '1 0 0 0 1\n1 2\n1 0 0 0 2\n';
    const { status, stdout, both } = await cli(['invariants', '--file', '-', '--degree', '2'], {
      stdin,
      interleaved: true,
    });
    expect(status).toBe(1);
    expect(stdout).toMatch(/^c4 = 192;.*\nc4 = 384;.*\n$/);
    expect(both).toMatch(/^c4.*\ngenus-one: line 2: .*\nc4.*\n$/);
  });

  test('of any text gives one typed error or one answer', async () => {
    const pieces = fc.constantFrom(...'1 2 - , ; \t " # [ ] ( x y ^ . E+ { % ='.split(' '), ' ');
    const lines = fc.sample(fc.string({ unit: pieces, maxLength: 14 }), 3000).map((line) => `1${line}`);
    const { results, status } = await read(lines.join('\n'));
    expect([status, results.length]).toEqual([1, lines.length]);
  });
});

describe('a bad file', () => {
  test.each([
    [['--file', 'no/such/file'], '', /no such file/],
    [['--file', '.'], '', /is a folder/],
    [['--file', '-'], gzipSync(CSV), /gzip/],
    [['--file', '-'], Buffer.from('fffe000031000000', 'hex'), /UTF-32/],
    [['--file', '-', '--mod', '15'], CSV, /15 is not prime/],
  ])('%j gets one error', async (args, stdin, message) => {
    expect(await cliError(['invariants', ...args], { stdin })).toMatchObject({
      status: 1,
      message: expect.stringMatching(message),
    });
  });

  test('is not an empty one', async () => {
    expect(await read('')).toEqual({
      status: 0,
      results: [],
      stderr: 'genus-one: the file holds no models\n',
    });
  });
});

test('progress shows on a terminal only, and is erased', async () => {
  const args = ['invariants', '--file', '-'];
  const [plain, terminal] = [
    await cli(args, { stdin: CSV }),
    await cli(args, { stdin: CSV, terminal: true }),
  ];
  expect(plain.stderr).toBe('');
  expect(terminal.stdout).toBe(plain.stdout);
  expect(terminal.stderr).toContain('line 1');
  expect(terminal.stderr.endsWith('\r\x1b[K')).toBe(true);
});

describe('columns that are not the coefficients of a model', () => {
  test('a total is refused, and a model that is merely called one is not', async () => {
    const { status, results } = await read('name,a,b,c,d,e\nf,1,0,0,0,1\ng,1,0,0,0,2\nTotal,2,0,0,0,3\n');
    expect(status).toBe(1);
    expect(results).toMatchObject([{ c4: '192' }, { c4: '384' }, { error: { code: 'AMBIGUOUS' }, line: 4 }]);
    expect((await read('name,model\nsum,y^2 = x^4 + 1\n')).results).toMatchObject([{ c4: '192' }]);
  });

  // The invariants of 11a1 and of y² = x³ − x, from PARI.
  test.each([
    ['a1,a2,a3,a4,a6\n0,-1,1,-10,-20', '496', '20008'],
    ['a1 a2 a3 a4 a6\n0 -1 1 -10 -20', '496', '20008'],
    ['N;a_6;a_4;a_3;a_2;a_1;rank\n11;-20;-10;1;-1;0;0', '496', '20008'],
    ['label,ainvs,rank\n11a1,"[0, -1, 1, -10, -20]",0', '496', '20008'],
    ['ainvs\n[0,-1,1,-10,-20]', '496', '20008'],
    ['[a1,a2,a3,a4,a6]\n[0,-1,1,-10,-20]', '496', '20008'],
    ['a4,a6\n-1,0', '48', '0'],
  ])('a-invariants are no quartic: %j', async (file, c4, c6) => {
    expect(await read(file)).toMatchObject({ status: 0, results: [{ degree: 3, c4, c6 }] });
  });
});
