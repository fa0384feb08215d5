import { CortexProvider } from '@cortexui/components';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { antd } from './antd.jsx';
import { baseUi } from './baseUi.jsx';
import { initial } from './data.js';
import { modals } from './modals.jsx';
import { mui } from './mui.jsx';
import { radix, shadcn } from './radix.jsx';
import { reactAria } from './reactAria.jsx';
import { screens } from './screens.jsx';

const libraries = { radix, shadcn, mui, antd, reactAria, baseUi };
window.widgets = Object.entries(libraries).flatMap(([library, widgets]) =>
  Object.keys(widgets).map((kind) => ({ library, kind })),
);

/** What the app holds, for the checks to compare with what the runtime says. */
const app = (window.app = {});
const root = createRoot(document.querySelector('#root'));

function InForm({ library, kind, discover }) {
  const [value, setValue] = useState(initial[kind]);
  const Widget = libraries[library][kind];
  const set = (next) => setValue((app.value = next));
  return (
    <form
      {...(discover ? { 'aria-label': 'Form' } : { 'data-ai-role': 'form', 'data-ai-id': 'form' })}
      onSubmit={(event) => (event.preventDefault(), app.submits++)}
    >
      <div id="widget">
        <Widget value={value} set={set} />
      </div>
      <button>Form</button>
    </form>
  );
}

function InModal({ modal, children }) {
  const [open, setOpen] = useState(true);
  const Modal = modals[modal];
  return (
    <>
      <button data-ai-role="action" data-ai-action="behind">
        Behind
      </button>
      <Modal open={open} close={() => setOpen((app.isOpen = false))}>
        {children}
      </Modal>
    </>
  );
}

const wipe = (
  <button
    data-ai-role="action"
    data-ai-action="wipe"
    data-ai-risk="high"
    data-ai-description="It cannot be undone."
    data-ai-side-effects='["Emails Ada", "Frees the seat"]'
    onClick={() => app.submits++}
  >
    Wipe
  </button>
);

/** Shows one widget in a form, or a guarded button, perhaps in a modal. */
window.show = async ({ library, kind, modal, screen, discover }) => {
  flushSync(() => root.render(null));
  Object.assign(app, { value: initial[kind], submits: 0, isOpen: true });
  const Screen = screens[screen] ?? (() => wipe);
  const content = kind ? <InForm library={library} kind={kind} discover={discover} /> : <Screen />;
  flushSync(() =>
    root.render(
      <CortexProvider discover={discover}>
        {modal ? <InModal modal={modal}>{content}</InModal> : content}
      </CortexProvider>,
    ),
  );
  // Widgets settle in their first frames, and modals fade in.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
};
