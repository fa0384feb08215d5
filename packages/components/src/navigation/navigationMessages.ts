import type { DisplayMessages } from '../display/displayMessages.js';

interface NavigationWords {
  /** The name of the trail. */
  breadcrumbsLabel: string;
  /** The button that goes back a step. */
  stepperBack: string;
  /** The button that goes on a step. */
  stepperNext: string;
  /** Where the reader is. */
  stepperPosition: (step: number, totalSteps: number, label: string) => string;
  /** Read out after a step that is done. */
  stepperCompleted: string;
  /** Read out after a step that has a problem. */
  stepperError: string;
  /** Shown when a field stops the wizard from going on. */
  stepperInvalid: string;
}

/** The built-in words of the navigation and display components. */
export interface NavigationMessages extends NavigationWords, DisplayMessages {}

export const navigationMessages: NavigationWords = {
  breadcrumbsLabel: 'Breadcrumbs',
  stepperBack: 'Back',
  stepperNext: 'Next',
  stepperPosition: (step, totalSteps, label) => `Step ${step} of ${totalSteps}: ${label}`,
  stepperCompleted: 'completed',
  stepperError: 'needs attention',
  stepperInvalid: 'Complete this step first.',
};
