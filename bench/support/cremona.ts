/** Random curves from John Cremona's tables, as PARI's package elldata holds them. */
import { gp } from './pari.js';

const LAST_CONDUCTOR = 499_999;

export interface TableCurve {
  readonly label: string;
  readonly curve: string[];
  readonly conductor: string;
  readonly torsion: number[];
  /** The product over the primes. */
  readonly tamagawa: number;
  /** A basis of the points, modulo torsion. */
  readonly generators: string[][];
}

/** Every curve is as likely as any other (reservoir sampling). Reading the tables takes about 20 s. */
export const randomCurves = (count: number, seed: number): TableCurve[] =>
  gp(`
    setrand(${seed}); kept = vector(${count}); seen = 0;
    forell(c, 1, ${LAST_CONDUCTOR}, i = if(seen++ <= #kept, seen, 1 + random(seen)); if(i <= #kept, kept[i] = c));
    words(v) = [Str(x) | x <- v];
    { foreach(kept, c, E = ellinit(c[2]);
      print([c[1], words(c[2]), Str(ellconvertname(c[1])[1]), elltors(E)[2], ellglobalred(E)[3],
        apply(words, c[3])])) }
  `).map((line) => {
    const [label, curve, conductor, torsion, tamagawa, generators] = JSON.parse(line) as never[];
    return { label, curve, conductor, torsion, tamagawa, generators };
  });
