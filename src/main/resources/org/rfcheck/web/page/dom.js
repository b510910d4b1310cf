// Builds elements, dialogs and messages. Text is only ever added as text nodes.

export const byId = id => document.getElementById(id);

/** Keys that begin with "on" are listeners, true and false switch an attribute, and null is left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, '');
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
  return element;
}

/** Fills an element anew. The focus stays with the control that has the same data-key. */
export function refill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  fill(element, children);
  if (key) element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus();
}

/** Each choice is a value, or a value and its label. A value that is none of them is added. */
export function options(choices, chosen) {
  const pairs = choices.map(choice => (Array.isArray(choice) ? choice : [choice, choice]));
  if (!pairs.some(([value]) => value === chosen)) pairs.push([chosen, chosen]);
  return pairs.map(([value, label]) => h('option', {value, selected: value === chosen}, label));
}

export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;
export const spoken = word => capitalised(word.replaceAll('-', ' '));

export const badge = word => h('span', {class: `word ${word}`}, spoken(word));

export function problemList(problems) {
  const text = ({file, line, message}) =>
    (!file || file === 'rfcheck' ? capitalised(message) : `${file}${line ? `:${line}` : ''}: ${message}`);
  return problems.length > 0 && h('ul', {class: 'notice bad'}, problems.map(each => h('li', {}, text(each))));
}

/** Opens a dialog. It gives the label of the button that closed it, or '' for Escape. */
export function dialog({title, body, buttons = ['Close'], primary, kind}) {
  const bar = buttons.map(label =>
    h('button', {class: label === primary && 'primary', onclick: () => box.close(label)}, label));
  const box = h('dialog', {class: kind, 'aria-label': title},
    h('h1', {}, title), h('div', {class: 'body', tabindex: kind && 0}, body), h('div', {class: 'actions'}, bar));
  document.body.append(box);
  box.showModal();
  const answer = new Promise(resolve => box.addEventListener('close', () => {
    box.remove();
    resolve(box.returnValue);
  }));
  return Object.assign(answer, {box, bar});
}

/** Asks before something is lost. The safe answer has the focus. */
export async function confirmed(title, text, action) {
  return await dialog({title, body: h('p', {}, text), buttons: ['Cancel', action]}) === action;
}

/** Asks for one line of text, which is empty if the user declines. */
export async function askText(title, label, action, value = '') {
  const input = h('input', {value, class: 'whole'});
  const asking = dialog({title, body: h('label', {}, label, input), buttons: ['Cancel', action], primary: action});
  input.select();
  input.addEventListener('keydown', event => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    asking.box.close(action);
  });
  return await asking === action ? input.value.trim() : '';
}

let toastTimer;

export function toast(text) {
  byId('toast').textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (byId('toast').textContent = ''), 4000);
}

export function download(blob, name) {
  const address = URL.createObjectURL(blob);
  h('a', {href: address, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Marks a control as holding a mistake, or with no message clears the mark. */
export function mark(control, message) {
  if (message) {
    control.setAttribute('aria-invalid', 'true');
    control.title = capitalised(message);
  } else {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('title');
  }
  if (control === document.activeElement) showBubble();
}

const bubble = h('div', {class: 'bubble', hidden: true});

/** Shows the mistake of the control that has the focus, just under it. */
export function showBubble() {
  const control = document.activeElement;
  bubble.hidden = !control?.matches('[aria-invalid]');
  if (bubble.hidden) return;
  const layer = control.closest('dialog') ?? document.body;
  if (bubble.parentNode !== layer) layer.append(bubble);
  const box = control.getBoundingClientRect();
  bubble.textContent = control.title;
  bubble.style.top = `${box.bottom + 4}px`;
  bubble.style.left = `${Math.min(box.left, innerWidth - 400)}px`;
}
