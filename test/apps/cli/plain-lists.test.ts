import { expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { plainListIn } from '../../../apps/cli/files/plain-lists.js';
import { cli, cliJson, jsonLines } from '../../support/cli.js';

test.each(['[2,3,4,5,-6]', '2, 3, 4, 5, -6', '2 3 4 5 -6'])(
  '%s is plain, until a space follows it',
  (line) => {
    expect(plainListIn(line)).toEqual({ degree: 2, values: Float64Array.of(2, 3, 4, 5, -6) });
    expect(plainListIn(`${line} `)).toBeUndefined();
  },
);

test.each(['invariants', 'jacobian'])('%s answers a plain list as the full reader does', async (command) => {
  const random = seededRandom(3);
  const lists = [5, 8, 10, 20, 50].flatMap((length) =>
    [0, 1, 2, 3, 4, 7, 9, 10, 14, 15, 16].map((digits) =>
      range(length).map(() => random.signed(10n ** BigInt(length === 50 ? Math.min(digits, 3) : digits))),
    ),
  );
  const plain = lists.flatMap((list) => [
    `[${list}]`,
    `${list}`,
    `[${list.join(', ')}]`,
    list.join(' '),
    `[${list.join(' ')}]`,
  ]);
  const nearlyPlain = [
    '[2,3,4,5,6,]',
    '[2,3,4,5,06]',
    '[2,3,4,5,-]',
    '[2,3,4,5,6',
    '2,3,4,5,6]',
    '[2,3,,5,6]',
    '2 -3,4,5,6',
    '2,3 -4 5 6',
    '2 - 3 4 5 6',
    '2;3;4;5;6',
    '2/3/4/5/6',
    '2-3-4-5-6',
    '1,000,2,3,4',
    '12,3,4,5,6]',
    // These two characters lie next to the digits in ASCII.
    '[2,3,4,5,6:]',
    '[2,3,4,5,6/]',
  ];
  const lines = [
    ...plain,
    ...nearlyPlain,
    '[2,3,4,5]',
    '[]',
    `[${range(51)}]`,
    '1,0,1,4,-6',
    '[2,-0,--4,5,6]',
  ];
  const flags = ['--file', '-', '--json', ...(command === 'jacobian' ? ['--effort', '0'] : [])];
  const run = async (ending) => {
    const { stdout } = await cli([command, ...flags], { stdin: lines.join(`${ending}\n`) + ending });
    return stdout.split('\n');
  };
  // A space at its end makes a line no longer plain.
  const [quick, full] = [await run(''), await run(' ')];
  expect(quick).toHaveLength(lines.length + 1);
  expect(quick).toEqual(full);
});

test.each([[['--mod', '7']], [['--curve']]])('a plain list is read as %j says', async (flags) => {
  const line = '[2,3,4,5,6]';
  const { stdout } = await cli(['invariants', '--file', '-', '--json', ...flags], { stdin: line });
  const { c4, c6 } = await cliJson(['invariants', line, ...flags]);
  expect(jsonLines(stdout)).toMatchObject([{ c4, c6 }]);
  expect(c4).not.toBe((await cliJson(['invariants', line])).c4);
});
