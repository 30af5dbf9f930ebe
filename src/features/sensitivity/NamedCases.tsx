import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { MOST_CASES, type NamedCase } from '../../engine/named-case';
import { attempt } from '../../engine/problem';
import { parseScenario } from '../../engine/schema';
import { caseText, describeCase } from '../../files/case-tables';
import { listedCases, type Cases } from '../../state/cases';
import type { View } from '../../state/document';
import { useLibrary } from '../../state/library';
import { useCause } from '../../state/model';
import { commit, currentDocument, replaceScenario, useStore } from '../../state/store';
import { asGesture, endGesture } from '../../state/work';
import { differences } from '../../text/differences';
import { Button, IconButton, LinkButton } from '../../ui/buttons';
import { useLanguage, useSay } from '../../ui/hooks';
import { text } from './text';

function setCases(cases: NamedCase[], view: Partial<View> = {}): void {
  const document = currentDocument();
  commit({
    ...document,
    cases: cases.length > 0 ? cases.slice(0, MOST_CASES) : undefined,
    view: { ...document.view, ...view },
  });
}

/** Copies of the policy with anything changed, each under its own name. */
export function NamedCases({ model, lists }: { model: Model; lists: Cases }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const cases = useStore(({ document }) => document.cases) ?? [];
  const isSound = useCause() === undefined;
  const { scenario } = model;
  const nameAfter = (count: number): string => `${caseText(language)('case')} ${count + 1}`;
  const keepList = (): void =>
    setCases(
      [
        ...listedCases(lists, model, useLibrary.getState().tables, language).filter(
          (each) => attempt(() => parseScenario(each.scenario)).ok,
        ),
        ...cases,
      ],
      { cases: { ...lists, off: true } },
    );
  return (
    <>
      {cases.length > 0 && (
        <ul className="named-cases" aria-label={say('named')} onBlur={endGesture}>
          {cases.map((each, place) => {
            const isSame = differences(each.scenario, scenario, language).length === 0;
            return (
              <li key={place}>
                <input
                  type="text"
                  aria-label={say('caseName', { number: place + 1 })}
                  maxLength={60}
                  value={each.name}
                  onChange={({ target }) =>
                    asGesture(`case ${place}`, () => setCases(cases.with(place, { ...each, name: target.value })))
                  }
                />
                <span className="aside">{describeCase(each, scenario, language)}</span>
                <span className="row no-print">
                  <LinkButton
                    label={say('load')}
                    disabled={isSame}
                    aria-label={say('loadCase', { name: each.name })}
                    onClick={() => replaceScenario(each.scenario)}
                  />
                  <LinkButton
                    label={say('update')}
                    disabled={isSame || !isSound}
                    aria-label={say('updateCase', { name: each.name })}
                    onClick={() => setCases(cases.with(place, { ...each, scenario }))}
                  />
                  <IconButton
                    name="delete"
                    label={say('removeCase', { name: each.name })}
                    onClick={() => setCases(cases.toSpliced(place, 1))}
                  />
                </span>
              </li>
            );
          })}
        </ul>
      )}
      <div className="controls no-print">
        <Button
          label={say('addCase')}
          disabled={!isSound || cases.length >= MOST_CASES}
          onClick={() => setCases([...cases, { name: nameAfter(cases.length), scenario }])}
        />
        {!lists.off && <LinkButton label={say('keepList')} disabled={!isSound} onClick={keepList} />}
        {lists.off && <span className="aside">{say('aboutCases')}</span>}
      </div>
    </>
  );
}
