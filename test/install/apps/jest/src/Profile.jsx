import { useState } from 'react';

/** A screen with raw attributes and no CortexUI import, so that it runs on React 18 and 19. */
export function Profile({ save, remove }) {
  const [name, setName] = useState('');
  const [news, setNews] = useState(false);
  const [states, setStates] = useState({ save: 'idle', remove: 'idle' });

  async function follow(key, work) {
    const show = (state) => setStates((others) => ({ ...others, [key]: state }));
    show('loading');
    show(
      await work.then(
        () => 'success',
        () => 'error',
      ),
    );
  }

  function onSubmit(event) {
    event.preventDefault();
    void follow('save', save({ name, news }));
  }

  return (
    <main data-ai-role="screen" data-ai-id="profile-screen" data-ai-entity="user" data-ai-entity-id="7">
      <form data-ai-role="form" data-ai-id="profile" onSubmit={onSubmit}>
        <label>
          Name <input name="name" required value={name} onChange={({ target }) => setName(target.value)} />
        </label>
        <label>
          News{' '}
          <input
            name="news"
            type="checkbox"
            checked={news}
            onChange={({ target }) => setNews(target.checked)}
          />
        </label>
        <button
          data-ai-role="action"
          data-ai-id="save"
          data-ai-action="save-profile"
          data-ai-state={states.save}
        >
          Save
        </button>
      </form>
      <button
        data-ai-role="action"
        data-ai-id="remove"
        data-ai-action="delete-user"
        data-ai-risk="high"
        data-ai-state={states.remove}
        onClick={() => follow('remove', remove())}
      >
        Delete
      </button>
    </main>
  );
}
