import { BI_RATE } from '../engine/interest/bi-rate';
import { yearlyAverages, type History } from '../engine/interest/fit';
import { within } from '../engine/interest/span';
import type { View } from './document';

type Settings = NonNullable<View['fit']>;

export const sourceOf = ({ own, usesOwn }: Settings): History => (usesOwn && own?.history) || BI_RATE;
export const historyOf = (settings: Settings): History =>
  settings.yearly ? yearlyAverages(within(sourceOf(settings), settings)) : within(sourceOf(settings), settings);
