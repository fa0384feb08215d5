import type { Meta, StoryObj } from '@storybook/react-vite';
import { AppWithConsole } from './console/AppWithConsole.js';

export default {
  title: 'Example/Agent console',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen' },
} satisfies Meta;

/** The example app, beside a console that calls the same tools that a model gets. */
export const AgentConsole: StoryObj = { name: 'Agent console', render: () => <AppWithConsole /> };
