// A hand-written site with no runtime of its own. A button that runs tells the server, whose log the tests read.

const report = `<script>
  function ran(button, what) {
    button.dataset.aiState = 'loading';
    fetch('/ran/' + what).then(() => (button.dataset.aiState = 'success'));
  }
</script>`;

const screen = (name, html) => `${report}<main data-ai-role="screen" data-ai-id="${name}">${html}</main>`;
const button = (action, click, more = '') =>
  `<button data-ai-action="${action}" onclick="${click}" ${more}>${action}</button>`;
const link = (id, href, more = '') =>
  `<a data-ai-role="nav-item" data-ai-id="${id}" href="${href}" ${more}>${id}</a>`;
const redirect = (location) => (_request, response) => void response.writeHead(303, { location }).end();

const order = (id) => `
  <tr data-ai-entity="order" data-ai-entity-id="${id}"><td>Order ${id}</td><td>
    ${button('delete-order', `ran(this, 'delete-' + this.closest('tr').dataset.aiEntityId)`, 'data-ai-action-type="delete"')}
  </td></tr>`;

const home = screen(
  'home',
  `${button('ping', "ran(this, 'ping')")}
  ${button('reveal', "setTimeout(() => fetch('/later').then(() => (secret.hidden = false)))")}
  ${button('secret', "ran(this, 'secret')", 'id="secret" hidden')}
  <table data-ai-role="table" data-ai-id="orders">${order(1)}${order(2)}</table>
  <form data-ai-role="form" data-ai-id="refund" data-ai-entity="order" data-ai-entity-id="7"
    onsubmit="event.preventDefault(); ran(event.submitter, 'refund-' + this.amount.value + '-' + this.reason.value)">
    <label>Amount <input name="amount" type="number" step="any" required></label>
    <label>Reason <select name="reason" required><option value="d">Damaged</option><option value="l">Late</option></select></label>
    <label>Note <textarea name="note"></textarea></label>
    <label>PIN <input name="pin" type="password"></label>
    <button data-ai-action="refund-order" data-ai-risk="high" data-ai-side-effects='["Pays the customer"]'>Refund</button>
  </form>`,
);

const loads = (elsewhere) =>
  screen(
    'loads',
    `<form data-ai-role="form" data-ai-id="note" method="post" action="/save">
      <input name="text"><button data-ai-action="save-note">Save</button>
    </form>
    <form data-ai-role="form" data-ai-id="filter" action="/saved">
      <select name="show" onchange="this.form.submit()"><option>all</option><option>open</option></select>
    </form>
    ${button('ping', "ran(this, 'ping-on-loads')")}
    ${button('leave-midway', "this.dataset.aiState = 'loading'; setTimeout(() => (location.href = '/saved'), 100)")}
    ${button('succeed-and-leave', "this.dataset.aiState = 'success'; location.href = '/gated'; __CORTEX_UI__.subscribe(() => fetch('/heard'))")}
    ${button('script-away', `location.href = '${elsewhere}/script'`)}
    ${button('upload', 'this.nextSibling.click()')}<input type="file" hidden>
    ${link('slow', '/slow')} ${link('never', '/never')} ${link('broken', '/broken')} ${link('dropped', '/dropped')}
    ${link('empty', '/empty')} ${link('file', '/file')} ${link('tab', '/saved?id=7', 'target="_blank"')}
    ${link('file-tab', '/file', 'target="_blank"')}
    ${link('away', `${elsewhere}/link`)} ${link('away-tab', `${elsewhere}/tab`, 'target="_blank"')} ${link('bounce', '/bounce')}`,
  );

const dialogs = screen(
  'dialogs',
  `${button('greet', "alert('Hello'); ran(this, 'greet')")}
  ${button('wipe', "confirm('Wipe it all?') ? ran(this, 'wipe') : (this.dataset.aiState = 'success')")}
  ${button('rename', "prompt('New name?'); this.dataset.aiState = 'success'")}
  <input type="password" id="pin" name="pin" aria-label="PIN" data-ai-role="field" data-ai-field-type="password">
  ${button('echo', "alert('Sent ' + pin.value)")}
  ${button('echo-ask', "prompt('Keep ' + pin.value + '?')")}
  ${button('echo-leave', "alert('Sent ' + pin.value); location = '/saved'")}
  <input type="password" id="key" value="stored-key" aria-label="Key" data-ai-role="field">
  ${button('echo-drop', "alert('Sent ' + key.value); key.remove()")}
  ${button('echo-frame', "frames[0].alert('Sent ' + pin.value)")}<iframe></iframe>
  ${button('echo-tab', "window.open('/saved?pin=' + pin.value)")}
  ${button('echo-tab-leave', "window.open('/slow?pin=' + pin.value); location = '/opening'")}
  ${button('tell-nothing', 'alert(undefined)')}
  ${button('ping', "ran(this, 'ping')")}
  ${button('edit', 'onbeforeunload = (event) => event.preventDefault()')}
  ${button('hang', "alert('Working'); navigator.sendBeacon('/ran/hang'); for (;;);")}
  ${button('wait', "this.dataset.aiState = 'loading'; fetch('/ran/wait')")}
  ${link('home', '/')}`,
);

/** One frame may show no dialog, and the other has an origin of its own. */
const framed = screen(
  'framed',
  `${button('ask-frame', "frame.src = '/alerting'")}
  ${button('ask-both', "mute.contentWindow.alert('Never shown'); frame.src = '/alerting'")}
  <iframe id="mute" sandbox="allow-scripts allow-same-origin"></iframe>
  <iframe id="frame" sandbox="allow-scripts allow-modals"></iframe>`,
);

const saved = screen(
  'saved',
  `<p role="status">Note saved.</p>${button('ping', "ran(this, 'ping-on-saved')")}`,
);

/** A router on the fragment, whose screens take a moment. */
const routed = `<main data-ai-role="screen"></main><script>
  (onhashchange = () => {
    const { dataset } = document.querySelector('main');
    dataset.aiState = 'loading';
    fetch('/later').then(() => Object.assign(dataset, { aiState: 'idle', aiId: location.hash.slice(1) }));
  })();
</script>`;

const upload = screen(
  'upload',
  `<form data-ai-role="form" data-ai-id="attach" onsubmit="event.preventDefault();
    Promise.all([...this.papers.files].map(async (file) => [file.name, file.type, (await file.bytes()).join('.')].join('-')))
      .then((files) => ran(this, [this.note.value, ...files].join('+')))">
    <label>Note <input name="note"></label><label>Your papers <input name="papers" type="file" multiple></label>
  </form>`,
);

const names = screen(
  'names',
  `<form data-ai-role="form" data-ai-id="join"
    onsubmit="event.preventDefault(); ran(this, [...new FormData(this).values()].join('-'))">
    ${['user[email]', 'user_email', '名前', '住所', 'a.b-C'].map((name) => `<input name="${name}" required>`).join('')}
  </form>${button('leave', 'this.remove()')}`,
);

/** `elsewhere` is the URL of another origin, and `script` the text of the runtime's script file. */
export function shopRoutes(elsewhere, script) {
  const later =
    (html, type = 'text/html') =>
    (_request, response) =>
      void setTimeout(() => response.setHeader('content-type', type).end(html), 300);
  let held, hear;
  const heard = new Promise((resolve) => (hear = resolve));
  return {
    '/': home,
    // `shift()` makes this page change a value by itself, as a live update would.
    '/shifting': `${home}<script>fetch('/held').then(() => (document.forms[0].amount.value = 999))</script>`,
    '/held': (_request, response) => void (held = response),
    shift: () => held.end(),
    '/loads': loads(elsewhere),
    '/dialogs': dialogs,
    '/framed': framed,
    '/opening': `${saved}<script>open('/saved')</script>`,
    '/greeting': `${dialogs}<script>alert('Sent ' + key.value); fetch('/ran/runtime-' + typeof __CORTEX_UI__)</script>`,
    '/alerting': "<script>alert('From the frame')</script>",
    '/save': redirect('/slow'),
    '/saved': saved,
    '/slow': later(saved),
    // It loads once the page before it has been heard to succeed, however slow the machine is.
    '/gated': (request, response) => void heard.then(() => later(saved)(request, response)),
    '/heard': (_request, response) => hear(response.end()),
    '/later': later(''),
    '/never': () => {},
    '/broken': (_request, response) => void response.writeHead(500).end('Broken'),
    '/dropped': (request) => void request.socket.destroy(),
    '/empty': (_request, response) => void response.writeHead(204).end(),
    '/file': (_request, response) =>
      void response.writeHead(200, { 'content-disposition': 'attachment; filename=report.csv' }).end('a,b'),
    '/bounce': redirect(`${elsewhere}/redirect`),
    '/whoami': (request) => screen('whoami', `<p role="status">${request.headers.cookie ?? 'nobody'}</p>`),
    '/strict': (_request, response) => {
      response.setHeader('content-security-policy', "default-src 'none'; require-trusted-types-for 'script'");
      return screen(
        'strict',
        '<form data-ai-role="form" data-ai-id="find" action="/saved"><input name="q"></form>',
      );
    },
    // Its runtime and its policy arrive after its HTML.
    '/own': `${home}<script defer src="/own.js"></script>`,
    '/own.js': later(`${script};
      window.own = CortexUI.installCortexUIRuntime(window, { allow: (request) => request.entityId !== '2', confirm: () => true });`),
    // As server-rendered HTML does, it shows its contract before a later chunk brings its policy.
    '/hydrating': `${home}<script type="module">addEventListener('load', () => import('/own.mjs'))</script>`,
    '/own.mjs': later(
      `${script}; CortexUI.installCortexUIRuntime(window, { allow: () => false });`,
      'text/javascript',
    ),
    '/plain': '<h1>Nothing is annotated</h1>',
    '/blank': '<div></div>',
    '/sorted': screen(
      'sorted',
      `<table data-ai-role="table" data-ai-id="orders"><tr><th>${button('orders-sort-total', "ran(this, 'sort')")}</table>`,
    ),
    '/upload': upload,
    '/routed': routed,
    '/names': names,
    '*': (request, response) => void response.writeHead(request.url.startsWith('/ran/') ? 200 : 404).end('-'),
  };
}
