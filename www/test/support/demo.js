// What the tests of the Apply tab and of <vesica-demo> share. `scope` is a page or a locator.

export const DEMOS = {
  network: 'Sensor network',
  tracking: 'Tracking',
  fusion: 'Fusing estimates',
  'ellipsoid-method': 'Ellipsoid method',
};

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export const canvasOf = (scope) => scope.locator('.demo-picture canvas');

export const captionOf = (scope) => scope.locator('.demo-caption').textContent();

/** Waits until the place in the run, such as "Round 3", matches. */
export const untilAt = (scope, text) =>
  scope.locator('.demo-position', { hasText: text }).waitFor();

export const stepOf = async (scope) =>
  Number(await scope.getByRole('slider', { name: 'Position in the run' }).inputValue());

/** The picture once it has been painted, as a data URL. */
export function pictureOf(scope) {
  return canvasOf(scope).evaluate(async (canvas) => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return canvas.toDataURL();
  });
}

/** The client pixel of a point of the tracking demonstration's room, which is 24 by 18. */
export async function inRoom(scope, [x, y]) {
  const box = await canvasOf(scope).boundingBox();
  // The room and a margin of 0.5 are centred in the picture, under a heading.
  const [width, height] = [box.width - 20, box.height - 44];
  const scale = Math.min(width / 25, height / 19);
  return [box.x + box.width / 2 + (x - 12) * scale, box.y + 34 + height / 2 - (y - 9) * scale];
}

/** How many animation frames the page asks for while ten go by. */
export function framesAskedFor(page) {
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    const wait = async (frames) => {
      for (let frame = 0; frame < frames; frame++) await new Promise(request);
    };
    await wait(5);
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await wait(10);
    window.requestAnimationFrame = request;
    return count;
  });
}
