export { default } from '@cortexui/eslint-plugin';
