/** The part of saxen that is used here. It ships no types. */
declare module 'saxen' {
  export function decode(text: string): string;

  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag', handle: (name: string) => void): this;
    on(event: 'text' | 'cdata', handle: (text: string) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
