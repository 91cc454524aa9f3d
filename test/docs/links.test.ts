import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { pages, ROOT } from './pages.js';

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf({ prose }) {
  const slugs = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  const earlier = (slug, i) => slugs.slice(0, i).filter((other) => other === slug).length;
  return slugs.map((slug, i) => (earlier(slug, i) ? `${slug}-${earlier(slug, i)}` : slug));
}

function leadsSomewhere(link, from) {
  const [file, anchor] = decodeURIComponent(link).split('#');
  const target = join(ROOT, file ? join(dirname(from), file) : from);
  const path = relative(ROOT, target);
  const page = pages.find((page) => page.path === path);
  return (
    !path.startsWith('..') && existsSync(target) && (!anchor || !page || anchorsOf(page).includes(anchor))
  );
}

test.each(pages.map((page) => [page.path, page.prose]))('%s has no broken relative link', (path, prose) => {
  const text = prose.replace(/`[^`\n]*`|\$[^$\n]*\$/g, '');
  const links = [...text.matchAll(/\]\(([^)\s]+)\)|^\[[^\]]+\]: (\S+)/gm)].map(
    (match) => match[1] ?? match[2],
  );
  expect(links.filter((link) => !/^[a-z]+:/.test(link) && !leadsSomewhere(link, path))).toEqual([]);
});
