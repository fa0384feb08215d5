export { Breadcrumbs, type BreadcrumbItem, type BreadcrumbsProps } from './Breadcrumbs.js';
export { Disclosure, type DisclosureProps } from './Disclosure.js';
export { Navigation, type NavigationItem, type NavigationProps } from './Navigation.js';
export type { LinkComponent } from './NavItem.js';
export { NavLink, type NavLinkProps } from './NavLink.js';
export type { StepItem } from './Step.js';
export { Stepper, type StepperProps } from './Stepper.js';
export { Tabs, type TabItem, type TabsProps } from './Tabs.js';
