/**
 * QTI 1.2, as Canvas imports it. Its numerical questions have one answer each. So every question is a group from which
 * one variant is picked, and every item states its own policy.
 */
import { strToU8, zipSync } from 'fflate';
import { fingerprint } from '../files/fingerprint';
import { writeXml } from '../files/xml';
import type { Language } from '../text/numbers';
import { answerAndMargin, asHtml, statementOf, workingHtml } from './course-text';
import type { HomeworkQuestion, HomeworkSet } from './set';
import type { StudentVariant } from './variant';
import { homeworkText, wordQuestionOf } from './wording';

const material = (html: string): object => ({ mattext: { '@texttype': 'text/html', '#text': html } });
const fields = (values: Record<string, string | number>): object => ({
  qtimetadatafield: Object.entries(values).map(([fieldlabel, fieldentry]) => ({ fieldlabel, fieldentry })),
});

export interface QtiItem {
  question: HomeworkQuestion;
  item: object;
}

export function itemsOf(variant: StudentVariant, place: number, language: Language): QtiItem[] {
  const statement = statementOf(variant, language);
  return variant.asked.map((asked, number) => {
    const [answer, margin] = answerAndMargin(asked, variant.model);
    const bound = (side: number): object => ({
      '@respident': 'response1',
      '#text': (Number(answer) + side * Number(margin)).toFixed(answer.split('.')[1]?.length ?? 0),
    });
    const item = {
      '@ident': `variant${place + 1}question${number + 1}`,
      '@title': `${number + 1}. ${homeworkText(language)('variant', { student: variant.student })}`,
      itemmetadata: {
        qtimetadata: fields({ question_type: 'numerical_question', points_possible: asked.question.marks }),
      },
      presentation: {
        material: material(`${statement}<p>${asHtml(wordQuestionOf(variant, asked, language))}</p>`),
        response_str: {
          '@ident': 'response1',
          '@rcardinality': 'Single',
          render_fib: { '@fibtype': 'Decimal', response_label: { '@ident': 'answer1' } },
        },
      },
      resprocessing: {
        outcomes: { decvar: { '@maxvalue': 100, '@minvalue': 0, '@varname': 'SCORE', '@vartype': 'Decimal' } },
        respcondition: [
          {
            '@continue': 'Yes',
            conditionvar: { other: '' },
            displayfeedback: { '@feedbacktype': 'Response', '@linkrefid': 'general_fb' },
          },
          {
            '@continue': 'No',
            conditionvar: { or: { varequal: bound(0), and: { vargte: bound(-1), varlte: bound(1) } } },
            setvar: { '@action': 'Set', '@varname': 'SCORE', '#text': 100 },
          },
        ],
      },
      itemfeedback: { '@ident': 'general_fb', flow_mat: { material: material(workingHtml(variant, asked, language)) } },
    };
    return { question: asked.question, item };
  });
}

export function writeQti(title: string, { id, questions }: HomeworkSet, items: QtiItem[]): Uint8Array<ArrayBuffer> {
  const groups = questions.map((question, number) => ({
    '@ident': `group${number + 1}`,
    '@title': String(number + 1),
    selection_ordering: {
      selection: { selection_number: 1, selection_extension: { points_per_item: question.marks } },
    },
    item: items.filter((each) => each.question.id === question.id).map(({ item }) => item),
  }));
  const ident = `homework${fingerprint(id)}`;
  const assessment = { '@ident': ident, '@title': title, section: { '@ident': 'root_section', section: groups } };
  const resource = {
    '@identifier': ident,
    '@type': 'imsqti_xmlv1p2',
    '@href': 'homework.xml',
    file: { '@href': 'homework.xml' },
  };
  const manifest = {
    '@identifier': `${ident}manifest`,
    '@xmlns': 'http://www.imsglobal.org/xsd/imscp_v1p1',
    metadata: { schema: 'IMS Content', schemaversion: '1.1.3' },
    organizations: '',
    resources: { resource },
  };
  const files = {
    'imsmanifest.xml': strToU8(writeXml({ manifest })),
    'homework.xml': strToU8(
      writeXml({ questestinterop: { '@xmlns': 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2', assessment } }),
    ),
  };
  return zipSync(files, { level: 1 }) as Uint8Array<ArrayBuffer>;
}
