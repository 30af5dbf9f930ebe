import type { ReactNode } from 'react';

/** Sets the subscripts of ₂₀Pₓ as real ones, since many fonts lack those characters. */
export function Rich({ children }: { children: string }): ReactNode {
  return children
    .split(/([₀-₉ₓ₊]+)/)
    .map((part, index) => (index % 2 ? <sub key={index}>{part.normalize('NFKC')}</sub> : part));
}
