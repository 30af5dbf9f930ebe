/** Moodle XML: one cloze question for each variant, all in one category. */
import { writeXml } from '../files/xml';
import type { Language } from '../text/numbers';
import { answerAndMargin, asHtml, statementOf, workingHtml } from './course-text';
import type { StudentVariant } from './variant';
import { homeworkText, wordQuestionOf } from './wording';

const html = (text: string): object => ({ '@format': 'html', text });

export function clozeOf(variant: StudentVariant, title: string, language: Language): object {
  const parts = variant.asked.map((asked) => {
    const [answer, margin] = answerAndMargin(asked, variant.model);
    return `<li><p>${asHtml(wordQuestionOf(variant, asked, language))} {${asked.question.marks}:NUMERICAL:=${answer}:${margin}}</p></li>`;
  });
  return {
    '@type': 'cloze',
    name: { text: asHtml(`${title}, ${homeworkText(language)('variant', { student: variant.student })}`) },
    questiontext: html(`${statementOf(variant, language)}<ol>${parts.join('')}</ol>`),
    generalfeedback: html(
      `<ol>${variant.asked.map((asked) => `<li>${workingHtml(variant, asked, language)}</li>`).join('')}</ol>`,
    ),
    penalty: 0,
    hidden: 0,
  };
}

/** In a category's path, a slash that belongs to the name is doubled. */
export const writeMoodle = (title: string, questions: object[]): string =>
  writeXml({
    quiz: {
      question: [
        { '@type': 'category', category: { text: `$course$/top/${asHtml(title).replaceAll('/', '//')}` } },
        ...questions,
      ],
    },
  });
