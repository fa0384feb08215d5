import { getTools, installCortexUIRuntime } from '@cortexui/runtime';
import { mountHtml } from '../mountHtml.js';

/** Mounts a page on which every click and submit succeeds. `ran` lists them. */
export function mount(html, options) {
  const root = mountHtml(html);
  const ran = [];
  root.addEventListener('click', ({ target }) => {
    if (!target.dataset.aiAction || target.form) return;
    ran.push(target.closest('[data-ai-entity-id]')?.dataset.aiEntityId ?? target.textContent);
    target.dataset.aiState = 'success';
  });
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    ran.push(Object.fromEntries(new FormData(event.target)));
    event.target.dataset.aiState = 'success';
  });
  const runtime = installCortexUIRuntime(window, options);
  const tool = (name) => getTools(runtime).find((each) => each.name === name);
  const names = () => getTools(runtime).map(({ name }) => name);
  return { root, ran, runtime, tool, names, operations: () => names().slice(2) };
}

export const button = (action, more = '') => `<button data-ai-action="${action}" ${more}>${action}</button>`;
export const rows = (count, cell) =>
  `<table data-ai-role="table" data-ai-id="users">${Array.from(
    { length: count },
    (_, id) =>
      `<tr data-ai-entity="user" data-ai-entity-id="${id}"><td>Person ${id}</td><td>${cell(id)}</td></tr>`,
  ).join('')}</table>`;

export const profile = `<form data-ai-role="form" data-ai-id="profile">
  <label>Full name <input name="name" required minlength="2" maxlength="40" value="Ada"></label>
  <label>Email <input name="email" type="email" required></label>
  <label>Age <input name="age" type="number" min="18" max="120"></label>
  <label>Plan <select name="plan"><option value="f">Free</option><option value="p">Pro</option><option disabled>Old</option></select></label>
  <label>Tags <select name="tags" multiple><option>a</option><option>b</option></select></label>
  <label>News <input name="news" type="checkbox"></label>
  <label>Start <input name="start" type="date"></label>
  <label>At <input name="at" type="time"></label>
  <label>Code <input name="code" pattern="A|B"></label>
  <label>Password <input name="password" type="password" value="hunter22"></label>
  <input name="account" readonly value="1"><input name="photo" type="file">
  <button data-ai-action="save-profile">Save</button>
</form>`;
