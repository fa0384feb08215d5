export * from '@cortexui/components/command-palette';
