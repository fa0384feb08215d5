import type { StorybookConfig } from '@storybook/react-vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true, enableCrashReports: false },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  typescript: {
    // Only this reader follows props through `extends`, `Pick` and other packages.
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['packages/{components,primitives}/src/**/*.tsx'],
      exclude: ['**/*.test.tsx', '**/*.test-d.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // Native props and the raw `data-ai-*` twins would bury the rest.
      propFilter: ({ name, declarations = [] }) =>
        !/^(data-ai|axag)-/.test(name) &&
        (declarations.length === 0 ||
          declarations.some(({ fileName }) => !fileName.includes('node_modules'))),
    },
  },
};

export default config;
