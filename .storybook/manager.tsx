// Storybook compiles its own interface with the classic JSX runtime, which needs `React` in scope.
import React from 'react';
import { AddonPanel } from 'storybook/internal/components';
import { addons, types } from 'storybook/manager-api';
import { create } from 'storybook/theming';
import { ContractPanel } from './contract/ContractPanel.js';

const PANEL = 'cortexui/contract/panel';

addons.setConfig({
  selectedPanel: PANEL,
  // The first story has a console of its own, and needs the room.
  layoutCustomisations: {
    showPanel: ({ storyId }, isShown) => isShown && !storyId?.includes('agent-console'),
  },
  theme: create({
    base: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
    brandTitle: 'CortexUI',
  }),
});

addons.register('cortexui/contract', () => {
  addons.add(PANEL, {
    type: types.PANEL,
    title: 'Contract',
    render: ({ active = false }) => (
      <AddonPanel active={active}>
        <ContractPanel />
      </AddonPanel>
    ),
  });
});
