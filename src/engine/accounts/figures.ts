/** The figures of the accounts that have a working. Links store these names. */
export const YEAR_FIGURES = [
  'recursion',
  'riskPremium',
  'savingsPremium',
  'retrospective',
  'fackler',
  'exact',
  'interpolated',
  'thiele',
] as const;

export const PROFIT_FIGURES = [
  'profit',
  'signature',
  'npv',
  'irr',
  'margin',
  'payback',
  'assetShare',
  'gain:expected',
  'gain:interest',
  'gain:expenses',
  'gain:mortality',
  'gain:lapses',
] as const;

export const ALTERATION_FIGURES = ['carried', 'found', 'alteredReserve'] as const;

export const ACCOUNT_FIGURES = [...YEAR_FIGURES, ...PROFIT_FIGURES, ...ALTERATION_FIGURES] as const;

export type ProfitFigure = (typeof PROFIT_FIGURES)[number];
export type AlterationFigure = (typeof ALTERATION_FIGURES)[number];
export type AccountFigure = (typeof ACCOUNT_FIGURES)[number];
