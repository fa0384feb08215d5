import { ActionButton, ActionError, FileInput, Form, FormField } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../../test/conformance/describeConformance.js';
import { deferred } from '../../../../../test/deferred.js';

describeConformance(FileInput, {
  render: (props) => <FileInput name="a" label="A" {...props} />,
  element: 'input',
  states: [
    { progress: 10, accept: '.pdf' },
    { error: 'Wrong', multiple: true },
  ],
  styledElement: (input) => input.closest('.cx-file'),
  inherits: true,
  contract: { role: 'field', id: 'a', fieldType: 'file' },
});

const file = (name, size = 10, type = '') => new File(['x'.repeat(size)], name, { type, lastModified: 1 });
const input = () => screen.getByLabelText('Receipts');
const save = () => act(async () => screen.getByText('Save').click());

function drop(...files) {
  const event = Object.assign(new Event('drop', { bubbles: true, cancelable: true }), {
    dataTransfer: { files },
  });
  fireEvent(input(), event);
}

function setUp(props) {
  const sent = [];
  render(
    <Form
      id="claim"
      onAction={async ({ receipts }) => sent.push([receipts ?? []].flat().map(({ name }) => name))}
    >
      <FormField name="receipts" label="Receipts">
        <FileInput accept=".pdf,image/*,text/csv" maxSize={2000} {...props} />
      </FormField>
      <ActionButton type="submit" action="save" label="Save" />
    </Form>,
  );
  return sent;
}

it('joins picked and dropped files, lists each once, and sends what is listed', async () => {
  const sent = setUp({ multiple: true });
  await userEvent.upload(input(), file('a.pdf'));
  drop(
    file('SCAN.PDF'),
    file('a.pdf'),
    file('b.png', 2000, 'image/png'),
    file('c.csv', 1, 'application/vnd.ms-excel'),
  );
  fireEvent.click(screen.getByRole('button', { name: 'Remove b.png' }));
  expect(input()).toHaveFocus();
  await save();
  expect(sent).toEqual([['SCAN.PDF', 'a.pdf', 'c.csv']]);
  await act(async () => document.forms[0].reset());
  expect(screen.queryByRole('listitem')).toBeNull();
});

it.each([
  [[file('run.exe')], 'run.exe is not an allowed type. Use PDF, image, CSV.'],
  [[file('big.pdf', 2001)], 'big.pdf is 2.1 kB. Use a file of 2 kB or less.'],
  [[file('a.pdf'), file('b.pdf')], 'Choose only one file.'],
])('stops the form and the upload at a choice that breaks a limit (%#)', async (files, message) => {
  const onValueChange = vi.fn();
  const sent = setUp({ onValueChange });
  drop(...files);
  expect(screen.getByRole('alert')).toHaveTextContent(message);
  expect(createAgent().getFormSchema('claim').fields[0]).toMatchObject({ state: 'error', error: message });
  await save();
  expect([sent, onValueChange.mock.calls]).toEqual([[], []]);
  drop(file('ok.pdf'));
  await save();
  expect(sent).toEqual([['ok.pdf']]);
  expect(onValueChange).toHaveBeenCalledOnce();
});

it("takes an agent's files as the whole value, and tells it of a limit", async () => {
  const sent = setUp({ multiple: true });
  const agent = createAgent();
  drop(file('old.pdf'));
  expect(await agent.submit('claim', { receipts: [file('big.pdf', 5000)] })).toMatchObject({
    fields: { receipts: 'big.pdf is 5 kB. Use a file of 2 kB or less.' },
  });
  expect(await agent.submit('claim', { receipts: [file('a.pdf'), file('b.pdf')] })).toMatchObject({
    status: 'success',
  });
  expect(sent).toEqual([['a.pdf', 'b.pdf']]);
});

it('shows the progress of an upload, and its failure', async () => {
  const upload = deferred();
  setUp({ progress: 40, onValueChange: () => upload.promise });
  drop(file('a.pdf'));
  expect(createAgent().snapshot()).toMatchObject({
    values: [{ label: 'Uploading', value: '40' }],
    forms: [{ fields: [{ state: 'loading', value: ['a.pdf'] }] }],
  });
  await act(async () => upload.reject(new ActionError('full', { message: 'There is no room.' })));
  expect(screen.getByRole('alert')).toHaveTextContent('There is no room.');
});
