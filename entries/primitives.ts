export * from '@cortexui/primitives';
