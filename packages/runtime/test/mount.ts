import { installCortexUIRuntime } from '@cortexui/runtime';

/** Puts hand-written HTML on the page and installs the runtime. */
export function mount(html, options) {
  document.body.innerHTML = html;
  return installCortexUIRuntime(window, options);
}

export const $ = (selector) => document.querySelector(selector);

/** Counts the clicks on an element, and declares a state after each. */
export function onClick(selector, state) {
  const clicks = [];
  for (const element of document.querySelectorAll(selector)) {
    element.addEventListener('click', () => {
      clicks.push(
        element.getAttribute('data-ai-entity-id') ??
          element.closest('[data-ai-entity-id]')?.dataset.aiEntityId,
      );
      if (state) element.setAttribute('data-ai-state', state);
    });
  }
  return clicks;
}

/** Collects what a form submits, and declares success. */
export function onSubmit(selector = 'form') {
  const sent = [];
  const form = $(selector);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(form)));
    form.setAttribute('data-ai-state', 'success');
  });
  return sent;
}

export const ids = (runtime) => runtime.getAvailableActions().map(({ id }) => id);

export const userRows = (count, extra = '') => `
  <table data-ai-role="table" data-ai-id="users" data-ai-entity="user" ${extra}>
    <thead><tr><th>Name</th><th>Balance</th><th>Actions</th></tr></thead>
    <tbody>${Array.from(
      { length: count },
      (
        _,
        id,
      ) => `<tr data-ai-entity-id="${id}"><td>Person ${id}</td><td data-ai-value="${id}.5">$${id}.50</td>
        <td><button data-ai-action="edit-user">Edit</button><button data-ai-action="delete-user" data-ai-risk="high">Delete</button></td></tr>`,
    ).join('')}</tbody>
  </table>`;
