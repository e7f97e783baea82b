import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { bound, init, parse, toSVG } from '../../dist/modules/index.js';

const lens = [
  { cx: -0.5, cy: 0, rx: 1, ry: 1 },
  { cx: 0.5, cy: 0, rx: 1, ry: 1 },
];

before(init);

test('toSVG draws the bound where `bound` puts it', () => {
  const scene = { ellipses: lens, layers: ['bound'], view: { cx: 0, cy: 0, extent: 2 }, m: 5 };
  const svg = toSVG(scene, { width: 600, height: 400 });
  assert.match(svg, /^<svg [^>]*viewBox="0 0 600 400"/);

  const { cx, cy, rx, ry, angle } = bound(lens, { method: 'tangent-polygon', m: 5 }).ellipse;
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
  const ends = [...svg.matchAll(/C(?:\S+ ){4}([\d.]+) ([\d.]+)/g)];
  assert(ends.length >= 4);
  for (const [, across, down] of ends) {
    const [x, y] = [(across - 300) / 100 - cx, (200 - down) / 100 - cy];
    const level = Math.hypot((x * cos + y * sin) / rx, (y * cos - x * sin) / ry);
    assert(Math.abs(level - 1) < 1e-4, `the level is ${level}`);
  }
});

test('toSVG takes a list, a scene, or what `parse` returns', () => {
  const svg = toSVG(lens);
  assert.equal(toSVG({ ellipses: lens }), svg);
  assert.equal(toSVG(parse('x,y,r\n-0.5,0,1\n0.5,0,1')), svg);
  assert.match(toSVG([]), /<title>There are no ellipses/);
});

test('toSVG follows the theme and the weight', () => {
  assert.match(toSVG(lens), /fill="#fdfcf9".*font-size="17"/s);
  assert.match(toSVG(lens, { theme: 'dark', weight: 2 }), /fill="#15181e".*font-size="34"/s);
});

test('toSVG names what is wrong, and the next call works', () => {
  assert.throws(() => toSVG([{ ...lens[0], rx: -1 }]), /ellipse 1.*rx/);
  assert.throws(() => toSVG(lens, { width: 1e9 }), /width must be a number from 16 to 16384/);
  assert.throws(() => toSVG(lens, { height: '400' }), /height must be .* but is "400"/);
  assert.throws(() => toSVG(lens, { weight: NaN }), /weight must be/);
  assert.throws(() => toSVG(lens, { theme: 'blue' }), /theme must be/);
  assert.throws(() => toSVG('0 0 1 1'), /use parse/);
  assert.match(toSVG(lens), /<\/svg>\n$/);
});

test('the paths of an exported picture are not read back as ellipses', () => {
  assert.throws(() => parse(toSVG(lens)), /no .*ellipse/i);
  assert.throws(() => parse(toSVG(lens, { theme: 'dark' })), /picture that Vesica exported/);
  const column = toSVG(lens, { size: 'column', background: 'transparent', legend: true });
  assert.throws(() => parse(column), /picture that Vesica exported/);
});

const sidesOf = (svg) => /width="(.*?)" height="(.*?)"/.exec(svg).slice(1).join(' ');
const textsOf = (svg) => [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text);

test('toSVG has sizes for slides and columns, and real units', () => {
  for (const [options, sides] of [
    [{}, '640 400'],
    [{ width: 500 }, '500 400'],
    [{ size: '16:9' }, '1280 720'],
    [{ size: '16:9', width: 800 }, '800 450'],
    [{ size: '4:3', height: 300 }, '400 300'],
    [{ size: 'square' }, '720 720'],
    [{ size: 'column' }, '85mm 64mm'],
    [{ size: 'column', width: 170 }, '170mm 128mm'],
    [{ width: 3.5, height: 2, unit: 'in' }, '3.5in 2in'],
  ]) {
    assert.equal(sidesOf(toSVG(lens, options)), sides);
  }
  assert.match(toSVG(lens, { width: 3.5, height: 2, unit: 'in' }), /viewBox="0 0 336 192"/);
});

test('a column keeps its width when cropped, and has no type under 7 pt', () => {
  const svg = toSVG(lens, { size: 'column', crop: true, legend: true });
  assert.match(sidesOf(svg), /^85mm \d\d(\.\d+)?mm$/);
  const points = [...svg.matchAll(/font-size="(.*?)"/g)].map(([, pixels]) => pixels * 0.75);
  assert.equal(Math.floor(Math.min(...points)), 7);
});

test('toSVG puts the picture on paper, on white or on nothing', () => {
  const sheet = /<g fill="(#\w+)">\n<path d="M0 0L640 0L640 400L0 400Z"/;
  const backgrounds = ['paper', 'white', 'transparent'].map(
    (background) => sheet.exec(toSVG(lens, { background }))?.[1],
  );
  assert.deepEqual(backgrounds, ['#fdfcf9', '#ffffff', undefined]);
  assert.doesNotMatch(toSVG(lens, { background: 'white' }), /#fdfcf9/);
});

test('the legend names just the bounds and layers that are shown', () => {
  const scene = { ellipses: lens, m: 4, layers: ['bound', 'region'], compare: ['s-procedure'] };
  const plain = textsOf(toSVG(scene));
  const added = textsOf(toSVG(scene, { legend: true })).slice(plain.length);
  assert.deepEqual(added, ['Tangent polygon bound, m = 4', 'S-procedure', 'Region']);
});

test('a comparison and marked points come out, cropped or not', () => {
  const scene = {
    ellipses: lens,
    compare: ['s-procedure', 'expanded'],
    points: [{ x: 2.5, y: 1, label: 'Mast' }],
  };
  for (const options of [{}, { size: 'column', crop: true }, { size: '16:9', crop: true }]) {
    const svg = toSVG(scene, options);
    assert.equal(svg.match(/stroke-dasharray/g).length, 2);
    const texts = textsOf(svg);
    for (const label of ['S-procedure', 'Expanded', 'Mast', 'E&#x2081;', 'E&#x2082;']) {
      assert(texts.includes(label), `${label} is not in ${texts}`);
    }
  }
});

test('toSVG names a bad size or look', () => {
  for (const [options, message] of [
    [{ size: 'a4' }, 'size must be "16:9", "4:3", "square" or "column", but is "a4"'],
    [{ unit: 'cm' }, 'unit must be "px", "mm" or "in", but is "cm"'],
    [{ unit: 'in', width: 640 }, 'width must be a number from 0.2 to 40 in, but is 640'],
    [{ size: '16:9', height: 16_000 }, 'would put a side outside 16 to 16384 px'],
    [{ background: '#fff' }, 'background must be "paper", "white" or "transparent"'],
    [{ background: 'white', theme: 'dark' }, 'needs the light theme'],
    [{ crop: 'yes' }, 'crop must be true or false, but is "yes"'],
    [{ legend: 1 }, 'legend must be true or false, but is 1'],
    [{ legend: true, height: 40 }, 'the legend does not fit'],
  ]) {
    assert.throws(
      () => toSVG(lens, options),
      (error) => error.message.includes(message),
      message,
    );
  }
});

test('toSVG follows a table of words, and names a bad key', () => {
  const words = { lang: 'de', 'layer.region': 'Schnitt <A & B>' };
  const svg = toSVG(lens, { words, legend: true });
  assert.match(svg, /: \d,\d+%/);
  assert(!svg.includes('<A') && svg.includes('>Schnitt &'));
  assert.throws(() => toSVG(lens, { words: { region: '' } }), /^Error: there is no key "region"/);
});

test('toSVG takes a caption, or the scene’s, and names a bad one', () => {
  const scene = { ellipses: lens, caption: 'A lens.' };
  assert.doesNotMatch(toSVG(scene), /A lens/);
  assert.match(toSVG(scene, { caption: true }), /height="400".*>A lens\.<\/text>/s);
  assert.match(toSVG(scene, { caption: 'Other <words>' }), />Other &lt;words&gt;<\/text>/);
  assert.equal(toSVG(lens, { caption: true }), toSVG(lens));
  for (const caption of [1, 'x'.repeat(1001)])
    assert.throws(() => toSVG(lens, { caption }), /caption must be true, false or a text/);
  assert.throws(() => toSVG(lens, { caption: 'x '.repeat(400), height: 100 }), /does not fit/);
});
