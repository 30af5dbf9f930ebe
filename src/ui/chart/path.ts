/** A series as an SVG path. Joining thousands of numbers as strings is the slowest step of a drag, so it is written as bytes. */
import { xOf, type Marker, type Series } from './series';

export interface Drawing {
  series: Series[];
  marker?: Marker;
  cursor?: number;
  /** From data to pixels, and the plot's edges. */
  toX: (x: number) => number;
  toY: (y: number) => number;
  box: Record<'top' | 'right' | 'bottom' | 'left', number>;
  fontSize: number;
  /** The curves are on the move, and may leave out points that lie on a line. */
  moving?: boolean;
}

const [MINUS, POINT, ZERO] = [45, 46, 48];
/** In pixels. A point further out is drawn here, which no screen can tell. */
const FURTHEST = 9_999_999;
const decoder = new TextDecoder();
let bytes = new Uint8Array(1 << 12);
let size = 0;

function write(text: string): void {
  if (size + text.length + 16 > bytes.length)
    bytes = Uint8Array.from({ length: 2 * bytes.length + text.length }, (_, at) => bytes[at] ?? 0);
  for (let at = 0; at < text.length; at++) bytes[size++] = text.charCodeAt(at);
}

/** To a tenth of a pixel. */
function writeNumber(before: string, pixels: number): void {
  write(before);
  let tenths = Math.round(10 * Math.min(Math.abs(pixels), FURTHEST)) | 0;
  if (pixels < 0) bytes[size++] = MINUS;
  size += 3;
  for (let rest = tenths; rest >= 100; rest = (rest / 10) | 0) size++;
  for (let at = size - 1; tenths > 0 || at >= size - 3; at--) {
    bytes[at] = at === size - 2 ? POINT : ZERO + (tenths % 10);
    if (at !== size - 2) tenths = (tenths / 10) | 0;
  }
}

/** In pixels: how far a moving curve may stray from a point that it leaves out. */
const SLACK = 0.2;

/** The browser parses, bounds and strokes every point anew in each frame. A line goes on for as long as some slope passes near all of its points. */
function sparseLine(y: Series['y'], { toX, toY }: Drawing): void {
  let [fromX, fromY, lastX, lastY, least, most] = [0, 0, 0, 0, 0, 0];
  function corner(command: string): void {
    writeNumber(command, (fromX = lastX));
    writeNumber(',', (fromY = lastY));
    [least, most] = [-Infinity, Infinity];
  }
  for (let index = 0; index < y.length; index++) {
    const value = y[index];
    if (value === undefined) continue;
    const [across, down, starts] = [toX(index), toY(value), y[index - 1] === undefined];
    const slope = (down - fromY) / (across - fromX);
    if (!starts && (slope < least || slope > most)) corner('L');
    [lastX, lastY] = [across, down];
    if (starts) corner('M');
    else if (y[index + 1] === undefined) corner('L');
    else {
      least = Math.max(least, (down - SLACK - fromY) / (across - fromX));
      most = Math.min(most, (down + SLACK - fromY) / (across - fromX));
    }
  }
}

export function pathOf(series: Series, drawing: Drawing): string {
  const { toX, toY, fontSize, moving } = drawing;
  const { y, low, kind = 'line' } = series;
  size = 0;
  if (moving && kind === 'line' && !series.x && !low) {
    sparseLine(y, drawing);
    return decoder.decode(bytes.subarray(0, size));
  }
  function point(command: string, index: number, value: number, shift = 0): void {
    writeNumber(command, toX(xOf(series, index) + shift));
    writeNumber(',', toY(value));
  }
  const half = 0.45 * (xOf(series, 1) - xOf(series, 0));
  const radius = fontSize / 4;
  const arc = (way: number): string => `a${radius},${radius} 0 1,0 ${2 * way * radius},0`;
  const dot = kind === 'dots' ? `m${-radius},0${arc(1)}${arc(-1)}` : '';
  y.forEach((value, index) => {
    if (value === undefined) return;
    const start = dot || y[index - 1] === undefined ? 'M' : 'L';
    if (kind === 'bars') {
      point('M', index, 0, -half);
      point('L', index, value, -half);
      point('L', index, value, half);
      point('L', index, 0, half);
      return write('Z');
    }
    if (kind === 'steps') point(start, index, value, -1);
    point(kind === 'steps' ? 'L' : start, index, value);
    write(dot);
  });
  if (low) {
    for (let index = low.length - 1; index >= 0; index--) point('L', index, low[index]);
    write('Z');
  }
  return decoder.decode(bytes.subarray(0, size));
}
