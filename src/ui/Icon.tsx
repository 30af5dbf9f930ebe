import type { ReactNode } from 'react';

const PATHS = {
  down: 'M4 6l4 4 4-4',
  up: 'M4 10l4-4 4 4',
  close: 'M4 4l8 8M12 4l-8 8',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 13.5h10',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M3 13.5h10',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6h7a3.5 3.5 0 010 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 000 7H9',
  theme: 'M13.5 9.5a6 6 0 01-7-7 5.7 5.7 0 107 7z',
  info: 'M8 1.8a6.2 6.2 0 100 12.4A6.2 6.2 0 008 1.8zM8 7.4V11M8 5v.1',
  steps: 'M2.5 4.5h11M2.5 11.5h11M6 2.5v4M10 9.5v4',
  slide: 'M2 3h12v8.5H2zM8 11.5V14M5.5 14h5M8 5.2v4M6 7.2h4',
  qr: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h1.5M13.5 9.5v4h-4v-1.5',
  check: 'M3.5 8.5l3 3 6-7',
  rename: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3zM9.5 4.2l2.3 2.3',
  delete: 'M3 4.5h10M6.5 2.5h3M4.5 4.5l.5 9h6l.5-9',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
