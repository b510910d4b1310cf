// Talks to the server, and keeps unsaved work over a reload.

import {dialog, problemList, toast} from './dom.js';

const token = new URLSearchParams(location.search).get('token');

/** The server turned a request down, or did not answer. */
export class Refusal extends Error {
  constructor(problems, changed) {
    super(problems[0]?.message);
    this.problems = problems;
    this.changed = changed;
  }
}

/** Sends an object as JSON, and a file as it is. */
export async function send(route, body = {}, query = []) {
  let response;
  try {
    response = await fetch(`/internal/${route}?${new URLSearchParams(query)}`, {
      method: 'POST',
      headers: {Authorization: `Bearer ${token}`},
      body: body instanceof Blob ? body : JSON.stringify(body),
    });
  } catch {
    throw new Refusal([{message: 'the workbench does not answer; start it again on the same port, '
      + 'and put its new address into this tab, which still holds your unsaved work'}]);
  }
  if (response.ok) return response;
  const {problems = [], changed} = await response.json();
  throw new Refusal(problems, changed);
}

export const ask = async (...request) => (await send(...request)).json();

/** As ask, but a refusal is an answer too: one that has only problems. */
export async function attempt(...request) {
  try {
    return await ask(...request);
  } catch (error) {
    if (error instanceof Refusal) return {problems: error.problems, refused: true};
    throw error;
  }
}

/**
 * For work that follows typing. One runs at a time, calls in between come to one more run, and only
 * the answer to the latest call is shown.
 */
export function latest(work, show) {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    try {
      let answer;
      while (again) {
        again = false;
        answer = await work();
      }
      show(answer);
    } finally {
      running = false;
    }
  };
}

addEventListener('unhandledrejection', ({reason}) => {
  dialog({title: 'That could not be done', body: problemList(reason.problems ?? [{message: String(reason)}])});
});

/** State that belongs to this tab and this folder. */
export function kept(name, initial) {
  const state = {...initial, ...JSON.parse(sessionStorage.getItem(name))};
  const keep = () => {
    try {
      sessionStorage.setItem(name, JSON.stringify(state));
    } catch {
      toast('This is too large to survive a reload. Save it soon.');
    }
  };
  return [state, keep];
}
