/** One search can be split into shares, which need not talk to each other. */
import type { ProgressOptions } from '../../algebra/progress.js';

/** The share numbered `index`, from 0, of `count` shares. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

export interface ShareOptions extends ProgressOptions {
  /** Search only this share. Each point is in just one of the `count` shares. */
  readonly share?: Share;
}

export const SEARCHING = 'searching for points';

/** 2³² over the golden ratio, whose multiples are spread evenly along any arithmetic progression. */
const GOLDEN = 0x9e3779b9;

/** Whether a numbered piece of work falls to this share. Piece 0 falls to the first. */
export const owns = (share: Share | undefined, piece: number): boolean =>
  share === undefined ||
  Math.floor(((Math.imul(piece, GOLDEN) >>> 0) / 2 ** 32) * share.count) === share.index;

/** `count` places in a list of this length, with no bias towards a residue class; or all of a short list. */
export const samplePlaces = (length: number, count: number): number[] =>
  Array.from({ length: Math.min(length, count) }, (_, i) =>
    length <= count ? i : Math.floor(((Math.imul(i + 1, GOLDEN) >>> 0) / 2 ** 32) * length),
  );
