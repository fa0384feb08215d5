import '@cortexui/components/styles.css';
import './preview.css';
import type { ValidationOptions } from '@cortexui/contract';
import type { Preview } from '@storybook/react-vite';
import { configure } from 'storybook/test';
import { ContractWatcher } from './contract/ContractWatcher.js';
import { assertValidContract } from './contract/watchContract.js';
import { groupContractProps } from './groupContractProps.js';
import { ThemedDocs } from './ThemedDocs.js';

// No story is about speed, and a busy machine can outlast the default of one second.
configure({ asyncUtilTimeout: 10_000 });

/** A story registers its own roles and attributes in `parameters.contract`. */
const vocabularyOf = (parameters: { contract?: ValidationOptions }) => parameters.contract;

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: {
      description: 'Colour theme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Writing direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'alignleft' },
          { value: 'rtl', title: 'Right to left', icon: 'alignright' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light', direction: 'ltr' },
  decorators: [
    (Story, { globals, parameters, viewMode }) => {
      document.documentElement.dataset.theme = String(globals.theme);
      const dir = String(globals.direction);
      // On a docs page only the stories turn, and not the prose around them.
      document.documentElement.dir = viewMode === 'docs' ? 'ltr' : dir;
      return viewMode === 'docs' ? (
        <div dir={dir}>
          <Story />
        </div>
      ) : (
        <>
          <Story />
          <ContractWatcher options={vocabularyOf(parameters)} />
        </>
      );
    },
  ],
  argTypesEnhancers: [groupContractProps],
  afterEach: ({ parameters, viewMode }) => {
    if (viewMode === 'story') assertValidContract(vocabularyOf(parameters));
  },
  parameters: {
    a11y: { test: 'error' },
    docs: { container: ThemedDocs, codePanel: true },
    options: {
      storySort: {
        order: [
          'Example',
          ['Agent console'],
          'Introduction',
          'Actions',
          'Structure',
          'Forms',
          '*',
          'Primitives',
          'Extending',
        ],
      },
    },
  },
};

export default preview;
