import { getTools, installCortexUIRuntime } from '@cortexui/runtime';
import { createAgent, findByAction } from '@cortexui/testing';
import { render } from '@testing-library/react';
import { Profile } from './Profile';
import { describeTimers } from './timers';

describeTimers((slow) => {
  test('a form is filled and submitted', async () => {
    const save = jest.fn(slow);
    render(<Profile save={save} />);
    const agent = createAgent();
    expect(await agent.submit('profile', { name: '' })).toMatchObject({ code: 'invalid-input' });
    expect(await agent.submit('profile', { name: 'Åsa', news: true })).toMatchObject({ status: 'success' });
    expect(save.mock.calls).toEqual([[{ name: 'Åsa', news: true }]]);
  });

  test('a failure is an error, and no answer is pending', async () => {
    const save = jest
      .fn(() => new Promise(() => {}))
      .mockImplementationOnce(() => slow().then(() => Promise.reject(new Error('Offline'))));
    render(<Profile save={save} />);
    const agent = createAgent();
    expect(await agent.submit('profile', { name: 'Ada' })).toMatchObject({ status: 'error' });
    await agent.fill('profile', { name: 'Bo' });
    expect(await agent.trigger('save-profile', { timeout: 1000 })).toMatchObject({ status: 'pending' });
  });

  test('a risky action needs a yes', async () => {
    const remove = jest.fn(slow);
    render(<Profile remove={remove} />);
    expect(await createAgent().trigger('delete-user')).toMatchObject({ code: 'confirmation-required' });
    expect(remove).not.toHaveBeenCalled();
    const confirm = jest.fn(() => true);
    expect(await createAgent({ confirm }).trigger('delete-user')).toMatchObject({ status: 'success' });
    expect(confirm.mock.calls[0][0]).toMatchObject({ action: 'delete-user', entityId: '7' });
    expect(remove).toHaveBeenCalledTimes(1);
  });
});

test('queries, matchers and tools read the page', async () => {
  const { container } = render(<Profile />);
  expect(await findByAction(container, 'delete-user')).toHaveAiContract({ risk: 'high' });
  expect(container).toHaveValidAiContract();
  const runtime = installCortexUIRuntime(window);
  expect(runtime.snapshot()).toMatchObject({ screen: 'profile-screen', forms: [{ id: 'profile' }] });
  expect(getTools(runtime).map(({ name }) => name)).toContain('save_profile');
});
