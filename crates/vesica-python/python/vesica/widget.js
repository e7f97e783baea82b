// The browser's half of `vesica.Figure`.

/** The traits that a person can change, of which the element tells in its `input` event. */
const EDITED = ['ellipses', 'cuts', 'method', 'm', 'outliers'];
/** The traits that only Python sets. The view comes last, as it may depend on the rest. */
const SETTINGS = [
  'guides',
  'names',
  'layers',
  'compare',
  'step',
  'readonly',
  'theme',
  'controls',
  'hide',
  'words',
  'view',
];

/**
 * @typedef {object} Model The part of anywidget's model that is used here.
 * @property {(name: string) => unknown} get
 * @property {(name: string, value: unknown) => void} set
 * @property {() => void} save_changes
 * @property {(event: string, listener: () => void) => void} on
 * @property {{ get_model(id: string): Promise<unknown> }} [widget_manager]
 */

/** @param {{ model: Model, el: HTMLElement }} view */
async function render({ model, el }) {
  // The widget that all figures share defines the element. Some front ends load it only on request.
  await model.widget_manager?.get_model(String(model.get('_script')).replace('IPY_MODEL_', ''));
  await customElements.whenDefined('vesica-figure');

  const figure = document.createElement('vesica-figure');
  figure.style.maxWidth = '48rem';
  // JupyterLab would take keys such as A and D for its own commands.
  figure.dataset.lmSuppressShortcuts = 'true';
  figure.setAttribute('scene', String(model.get('_annotations')));

  // A person's change is not written back to the element: that would end the drag, clear its
  // history, and make the change what Reset returns to.
  let reporting = false;
  for (const name of [...EDITED, ...SETTINGS]) {
    const property = name === 'readonly' ? 'readOnly' : name;
    const show = () => reporting || Reflect.set(figure, property, model.get(name));
    model.on(`change:${name}`, show);
    show();
  }
  figure.addEventListener('input', () => {
    reporting = true;
    for (const name of EDITED) model.set(name, Reflect.get(figure, name));
    reporting = false;
    model.save_changes();
  });
  // A person can also move marked points, and leave gaps. No trait of their own holds those.
  const reportAnnotations = () => {
    const scene = Reflect.get(figure, 'scene');
    if (!scene || reporting) return;
    const fields = Object.entries(scene);
    const rest = fields.filter(([name]) => !EDITED.includes(name) && !SETTINGS.includes(name));
    model.set('_annotations', JSON.stringify({ ...Object.fromEntries(rest), ellipses: [] }));
    model.save_changes();
  };
  figure.addEventListener('change', reportAnnotations);
  // A list of another length from Python loses its gaps.
  for (const name of ['ellipses', 'cuts']) model.on(`change:${name}`, reportAnnotations);
  // The output before this one is a static picture, for where no widget runs.
  const style = document.createElement('style');
  style.textContent = `.${model.get('_picture_class')} { display: none !important; }`;
  el.append(figure, style);
}

export default { render };
