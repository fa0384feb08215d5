'use client';

export default function Mismatch() {
  return <p data-side={typeof window === 'undefined' ? 'server' : 'browser'}>An attribute differs.</p>;
}
