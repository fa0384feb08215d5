import './unstyled.css';
import type { Decorator } from '@storybook/react-vite';

/** Gives a story the few styles that an app would bring. */
export const unstyled: Decorator = (Story) => (
  <div className="unstyled">
    <Story />
  </div>
);
