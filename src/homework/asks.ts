/** The five questions of the first release's homework links. */
export const ASKS = ['premium', 'alpha', 'beta', 'reserve', 'meetingYear'] as const;
export type Ask = (typeof ASKS)[number];
