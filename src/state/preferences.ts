import * as v from 'valibot';
import { create } from 'zustand';
import { LANGUAGES, type Language } from '../text/numbers';
import { keep, recall } from './web-storage';

const THEMES = ['light', 'dark'] as const;

interface Preferences {
  language: Language;
  /** Without it, the system's. */
  theme?: (typeof THEMES)[number];
}

function browserLanguage(): Language {
  const asked = navigator.languages.map((tag) => tag.toLowerCase().split('-')[0]);
  return asked.find((code) => ['en', 'id', 'in'].includes(code))?.startsWith('i') ? 'id' : 'en';
}

export const usePreferences = create<Preferences>(() => ({
  language: recall('localStorage', 'language', v.picklist(LANGUAGES)) ?? browserLanguage(),
  theme: recall('localStorage', 'theme', v.picklist(THEMES)),
}));

export function prefer<Key extends keyof Preferences>(key: Key, value: Preferences[Key]): void {
  usePreferences.setState({ [key]: value });
  keep('localStorage', key, value);
}
