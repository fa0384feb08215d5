import { ActionButton, Form, FormField, Input } from '@cortexui/components';
import { useActionState, useState } from 'react';

const ignore = () => {};
const valuesOf = (form) => Object.fromEntries(new FormData(form));

/** A form with no component of ours. It says `success` whenever its request is over, and marks the field if that failed. */
function PlainProfile({ id, record, risk, save }) {
  const [{ state, error }, setRun] = useState({});
  async function onSubmit(event) {
    event.preventDefault();
    setRun({ state: 'loading' });
    const failure = await save(valuesOf(event.currentTarget)).catch(({ message }) => message);
    setRun({ state: 'success', error: failure });
  }
  return (
    <form
      data-ai-id={id}
      data-ai-entity="profile"
      data-ai-entity-id={record}
      data-ai-state={state}
      onSubmit={onSubmit}
    >
      <input name="city" aria-invalid={Boolean(error)} aria-describedby={`${id}-error`} />
      <p id={`${id}-error`}>{error}</p>
      <input name="pin" type="password" />
      <button data-ai-action="save" data-ai-risk={risk}>
        Save
      </button>
    </form>
  );
}

/** One form, in each of the ways in which apps tell of a save that did not happen. */
export function Profile({ id, record, app, server }) {
  const [error, setError] = useState();
  const save = (values) => server.write('save', [record], values);
  const saveQuietly = (values) => {
    setError(undefined);
    return save(values).catch(({ message }) => setError(message));
  };
  const [errors, formAction] = useActionState(
    (_, data) =>
      save(Object.fromEntries(data)).then(
        () => ({}),
        ({ message }) => ({ city: message }),
      ),
    {},
  );
  const risk = app.isFormGuarded ? 'high' : 'low';
  if (app.form === 'plain')
    return <PlainProfile key={record} id={id} record={record} risk={risk} save={save} />;

  const handlers = {
    'field-error': { onAction: saveQuietly },
    'button-action': { errors },
    alert: {
      onSubmit(event) {
        event.preventDefault();
        return saveQuietly(valuesOf(event.currentTarget));
      },
    },
  }[app.form] ?? { onAction: save };
  return (
    <>
      {app.form === 'alert' && error && <p role="alert">{error}</p>}
      <Form id={id} entity="profile" entityId={record} onError={ignore} {...handlers}>
        <FormField name="city" label="City" error={app.form === 'field-error' ? error : undefined}>
          <Input />
        </FormField>
        <FormField name="pin" label="PIN">
          <Input
            type="password"
            onChange={({ target }) => app.form === 'sends-itself' && target.form.requestSubmit()}
          />
        </FormField>
        <ActionButton
          type="submit"
          action="save"
          label="Save"
          risk={risk}
          formAction={app.form === 'button-action' ? formAction : undefined}
        />
      </Form>
    </>
  );
}

/** A field that saves as it changes: through its own promise, through a state that the app sets, or through its form. */
export function Note({ record, app, server }) {
  const [field, setField] = useState({});
  const save = (note) => server.write('autosave', [record], { note });
  function saveWithState(note) {
    setField({ state: 'loading' });
    save(note).then(
      () => setField({}),
      ({ message }) => setField({ error: message }),
    );
  }
  const byForm = app.autosave === 'form' && {
    onChange: ({ currentTarget }) => currentTarget.requestSubmit(),
    onAction: ({ note }) => save(note),
  };
  return (
    <Form id="notes" entity="note" entityId={record} onError={ignore} {...byForm}>
      <FormField name="note" label="Note" {...field}>
        <Input onValueChange={{ promise: save, state: saveWithState }[app.autosave]} />
      </FormField>
    </Form>
  );
}
