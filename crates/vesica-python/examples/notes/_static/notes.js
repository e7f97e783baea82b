// What moves in the notes. A figure's `:name:` is the id of the <figure> around its element.

const ACCENT = '#d9483b';
const byId = (id) => document.getElementById(id);

/** Calls `update` with the figure of this name, once it is live and whenever a reader changes it. */
async function follow(name, update, ...controls) {
  // The search page has this script too, and no figure.
  const figure = byId(name)?.querySelector('vesica-figure');
  if (!figure) return;
  await customElements.whenDefined('vesica-figure');
  await figure.ready;
  for (const source of [figure, ...controls])
    source.addEventListener('input', () => update(figure));
  update(figure);
}

function scaleJohn(figure) {
  const [t, inner] = [byId('factor').valueAsNumber, figure.result?.inscribed];
  if (!inner) {
    [figure.guides, byId('covered').value] = [[], 'No region'];
    return;
  }
  const scaled = { ...inner, rx: t * inner.rx, ry: t * inner.ry };
  figure.guides = [
    { kind: 'ellipse', ...inner, tex: 'J' },
    { kind: 'ellipse', ...scaled, tex: 'tJ', color: ACCENT },
  ];
  const share =
    Vesica.intersect([...figure.ellipses, scaled]).area / Vesica.intersect(figure.ellipses).area;
  byId('covered').value = `${t.toFixed(2)} covers ${Math.floor(100 * share + 1e-9)}%`;
}

function farthest({ cx, cy, rx, ry, angle }, degrees) {
  const direction = ((degrees - angle) * Math.PI) / 180;
  const t = Math.atan2(ry * Math.sin(direction), rx * Math.cos(direction));
  const placed = new DOMMatrix().translate(cx, cy).rotate(angle);
  return placed.transformPoint({ x: rx * Math.cos(t), y: ry * Math.sin(t) });
}

function drawSum(figure) {
  const [a, b] = figure.ellipses;
  if (!b) {
    figure.guides = [];
    return;
  }
  const points = Array.from({ length: 360 }, (_, degrees) => {
    const [p, q] = [farthest(a, degrees), farthest(b, degrees)];
    return [p.x + q.x, p.y + q.y];
  });
  figure.guides = [
    { kind: 'path', points, closed: true, tex: 'A + B' },
    { kind: 'ellipse', ...Vesica.sum(a, b), tex: 'L', color: ACCENT },
  ];
}

function reportArea({ ellipses: [{ rx, ry }], result }) {
  byId('left').value = `${Math.round((100 * (result.area ?? 0)) / (Math.PI * rx * ry))}%`;
}

function mark() {
  const figure = byId('quiz').querySelector('vesica-figure');
  const { contains, ratio } = figure.attempt;
  const excess = `it has ${Math.ceil(1000 * (ratio - 1) - 1e-4) / 10}% more area`;
  if (!contains) byId('verdict').value = 'Not yet: part of the set sticks out.';
  else byId('verdict').value = `${ratio <= 1.1 ? 'Correct' : 'Not yet'}: ${excess}.`;
  if (contains) figure.controls = 'reset reveal';
}

follow('john', scaleJohn, byId('factor'));
follow('sum', drawSum);
follow('update', reportArea);
follow('quiz', () => (byId('verdict').value = ''));
byId('mark')?.addEventListener('click', mark);
